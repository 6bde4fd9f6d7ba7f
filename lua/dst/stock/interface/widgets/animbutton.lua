local Button = require("widgets/button")
local UIAnim = require("widgets/uianim")

local ANIMATIONS = { normal = "idle", focus = "over", disabled = "disabled", selected = "disabled" }

local AnimButton = Class(Button, function(self, art, states)
	Button._ctor(self)
	self.animstates = states or {}
	self.anim = self:AddChild(UIAnim())
	self.anim:GetAnimState():SetBank(art)
	self.anim:GetAnimState():SetBuild(art)
	self:_RefreshLook()
end)

function AnimButton:_RefreshLook()
	Button._RefreshLook(self)
	local animation = ANIMATIONS[self:_GetLook()]
	self.anim:GetAnimState():PlayAnimation(self.animstates[animation] or animation)
end

return AnimButton
