local methods = require("widgets/support/methods")
local Widget = require("widgets/widget")

-- A place for a character's own meters. The stock player has none.
local SecondaryStatusDisplays = Class(Widget, function(self, owner)
	Widget._ctor(self, "Status")
	self.owner, self.column1 = owner, 60
end)

methods.setters(SecondaryStatusDisplays, { SetGhostMode = "isghostmode" })
methods.hooks(SecondaryStatusDisplays, "ShowStatusNumbers HideStatusNumbers Layout")

return SecondaryStatusDisplays
