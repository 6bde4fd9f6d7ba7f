local parts = require("widgets/support/parts")
local Panel = require("widgets/support/panel")

local MapScreen = Class(Panel, function(self, owner)
	Panel._ctor(self, "MapScreen", owner, CONTROL_MAP)
	self.minimap = self:AddChild(require("widgets/mapwidget")(owner, self))
	parts.add(self, self, "widget", "bottomright_root")
	parts.add(self, self.bottomright_root, "mapcontrols", "mapcontrols")
end)

-- The map shows what the view does, so the cursor is on the same ground.
function MapScreen:GetWorldPositionAtCursor()
	return TheInput:GetWorldPosition():Get()
end

return MapScreen
