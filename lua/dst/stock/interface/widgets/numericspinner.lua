local methods = require("widgets/support/methods")
local Spinner = require("widgets/spinner")

-- The index is the number itself.
local NumericSpinner = Class(Spinner, function(self, min, max, width, height, textinfo, atlas, textures, editable, lean)
	self.min, self.max = min, max
	Spinner._ctor(self, {}, width, height, textinfo, editable, atlas, textures, lean)
end)

methods.getters(NumericSpinner, {
	MinIndex = "min",
	MaxIndex = "max",
	GetSelected = "selectedIndex",
	GetSelectedData = "selectedIndex",
})

function NumericSpinner:SetSelected(number)
	self:SetSelectedIndex(number)
end

function NumericSpinner:GetSelectedText()
	return tostring(self.selectedIndex)
end

return NumericSpinner
