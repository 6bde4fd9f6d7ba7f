local methods = require("widgets/support/methods")
local Widget = require("widgets/widget")

local Screen = Class(Widget, function(self, name)
	Widget._ctor(self, name)
	self.is_screen = true
end)

methods.hooks(Screen, "OnCreate OnUpdate")

function Screen:OnDestroy()
	self:Kill()
end

function Screen:GetHelpText()
	return ""
end

function Screen:OnBecomeInactive()
	self.last_focus = self:GetDeepestFocus()
end

function Screen:OnBecomeActive()
	if self.last_focus and self.last_focus.inst:IsValid() then
		self.last_focus:SetFocus()
	else
		self.last_focus = nil
		self:SetDefaultFocus()
	end
end

function Screen:SetDefaultFocus()
	if self.default_focus then
		self.default_focus:SetFocus()
		return true
	end
end

return Screen
