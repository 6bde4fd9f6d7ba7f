local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

local PlayerBadge = Class(Widget, function(self, ...)
	Widget._ctor(self, "PlayerBadge")
	parts.add(self, self, "widget", "root icon")
	parts.add(self, self.icon, "image", "headbg head headframe")
	self:Set(...)
end)

function PlayerBadge:Set(prefab, colour, ishost, userflags)
	self.prefabname, self.ishost, self.userflags = prefab or "", ishost, userflags or 0
	self.head:SetTexture("images/avatars.xml", "avatar_" .. self.prefabname .. ".tex")
	self.headframe:SetTint(unpack(colour or WHITE))
end

return PlayerBadge
