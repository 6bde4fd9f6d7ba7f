local methods = require("widgets/support/methods")
local Button = require("widgets/button")
local UIAnim = require("widgets/uianim")

local UIAnimButton = Class(Button, function(self, bank, build, ...)
	Button._ctor(self)
	self.loops = {}
	self.uianim = self:AddChild(UIAnim())
	self.animstate = self.uianim:GetAnimState()
	self.animstate:SetBank(bank)
	self.animstate:SetBuild(build)
	self:SetAnimations(...)
end)

methods.setters(UIAnimButton, { SetOnFocus = "ongainfocusfn" })

for _, state in ipairs({ "Idle", "Focus", "Disabled", "Down", "Selected" }) do
	UIAnimButton["Set" .. state .. "Anim"] = function(self, animation, loop)
		self[state:lower() .. "animation"] = animation
		self:SetLoop(animation, loop)
		self:_RefreshLook()
	end
end

function UIAnimButton:SetAnimations(idle, focus, disabled, down, selected, loop)
	self:SetIdleAnim(idle, loop)
	self:SetFocusAnim(focus, loop)
	self:SetDisabledAnim(disabled, loop)
	self:SetDownAnim(down, loop)
	self:SetSelectedAnim(selected, loop)
end

function UIAnimButton:SetLoop(animation, loop)
	if animation then
		self.loops[animation] = loop
	end
end

function UIAnimButton:_RefreshLook()
	Button._RefreshLook(self)
	local animation = self[self:_GetLook() .. "animation"] or self.idleanimation
	if animation and not self.animstate:IsCurrentAnimation(animation) then
		self.animstate:PlayAnimation(animation, self.loops[animation])
	end
end

return UIAnimButton
