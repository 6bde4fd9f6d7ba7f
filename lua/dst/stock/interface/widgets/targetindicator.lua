local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- A marker for something out of view. It holds its target and name, and is not moved to the screen's edge.
local TargetIndicator = Class(Widget, function(self, owner, target, data)
	Widget._ctor(self, "TargetIndicator")
	self.owner, self.target, self.config_data = owner, target, data or {}
	parts.add(self, self, "widget", "icon")
	parts.add(self, self.icon, "image", "headbg head headframe arrow")
	self.name_label = parts.text(self.icon, UIFONT, 45, target:GetDisplayName())
	self:Hide()
	self.inst.startindicatortask = self.inst:DoTaskInTime(0, function()
		self:StartUpdating()
		self:Show()
	end)
end)

methods.getters(TargetIndicator, { GetTarget = "target" })
methods.hooks(TargetIndicator, "OnUpdate")

return TargetIndicator
