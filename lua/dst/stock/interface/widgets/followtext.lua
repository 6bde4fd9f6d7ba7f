local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- A text that stays over an entity.
local FollowText = Class(Widget, function(self, font, size, text)
	Widget._ctor(self, "followtext")
	self.text = parts.text(self, font, size, text)
	self.offset, self.screen_offset = Vector3(0, 0, 0), Vector3(0, 0, 0)
end)

methods.setters(FollowText, { SetOffset = "offset", SetHUD = "hashud" })

function FollowText:SetTarget(target)
	self.target = target
	self:StartUpdating()
	self:OnUpdate()
end

function FollowText:SetScreenOffset(x, y)
	self.screen_offset = Vector3(x, y, 0)
end

function FollowText:GetScreenOffset()
	return self.screen_offset.x, self.screen_offset.y
end

function FollowText:OnUpdate()
	if self.target and self.target:IsValid() then
		local x, y = TheSim:GetScreenPos(self.target.Transform:GetWorldPosition())
		self:SetPosition(x + self.screen_offset.x, y + self.screen_offset.y)
	end
end

return FollowText
