local Highlight = require("component")({})

local function tint(self, ...)
	if self.inst.AnimState then
		self.inst.AnimState:SetHighlightColour(...)
	end
end

function Highlight:Highlight(red, green, blue)
	self.highlit = true
	tint(self, red or 0.2, green or 0.2, blue or 0.2, 0)
end

function Highlight:UnHighlight()
	self.highlit = nil
	tint(self)
end

return Highlight
