local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- A round meter. Its number shows while it has focus.
local Badge = Class(Widget, function(self, art, owner, tint, iconbuild, circular)
	Widget._ctor(self, "Badge")
	self.owner, self.iconbuild, self.percent = owner, iconbuild, 1
	self.pulse = parts.anim(self, "pulse", "off")
	self.warning = parts.hidden(self, parts.anim(self, "pulse", "pulse"))
	self.backing = parts.anim(self, "status_meter", "bg")
	self.anim = parts.anim(self, art or "status_meter", "anim")
	self.circular_meter = circular and parts.anim(self, "status_meter_circle", "meter") or nil
	self.circleframe = parts.anim(self, "status_meter", "frame")
	self.underNumber = self:AddChild(Widget("undernumber"))
	self.num = parts.text(self, BODYTEXTFONT, 33)
	self.num:Hide()
	if tint then
		self.anim:GetAnimState():SetMultColour(unpack(tint))
	end
end)

function Badge:SetPercent(percent, max)
	self.percent = percent or self.percent
	self.anim:GetAnimState():SetPercent("anim", 1 - self.percent)
	self.num:SetString(tostring(math.ceil(self.percent * (max or 100))))
end

function Badge:OnGainFocus()
	self.num:Show()
end

function Badge:OnLoseFocus()
	self.num:Hide()
end

for name, colour in pairs({ PulseGreen = { 0, 1, 0, 1 }, PulseRed = { 1, 0, 0, 1 } }) do
	Badge[name] = function(self)
		self.pulse:GetAnimState():SetMultColour(unpack(colour))
		self.pulse:GetAnimState():PlayAnimation("pulse")
	end
end

function Badge:StartWarning()
	self.warningstarted = true
	self.warning:Show()
end

function Badge:StopWarning()
	self.warningstarted = nil
	self.warning:Hide()
end

return Badge
