local parts = require("widgets/support/parts")
local Badge = require("widgets/badge")
local Widget = require("widgets/widget")

-- Like a badge, but not one: mods hook the two classes separately.
local MoistureMeter = Class(Widget, function(self, owner)
	Widget._ctor(self, "MoistureMeter")
	self.owner, self.moisture, self.active = owner, 0, false
	parts.add(self, self, "uianim", "backing anim circleframe arrow")
	self.num = parts.text(self, BODYTEXTFONT, 33)
	self.num:Hide()
	self.anim:Hide()
end)

MoistureMeter.OnGainFocus, MoistureMeter.OnLoseFocus = Badge.OnGainFocus, Badge.OnLoseFocus

function MoistureMeter:Activate()
	self.anim:Show()
end

function MoistureMeter:Deactivate()
	self.anim:Hide()
end

function MoistureMeter:SetValue(moisture, max)
	if self.active ~= (moisture > 0) then
		self.active = moisture > 0
		self[self.active and "Activate" or "Deactivate"](self)
	end
	self.moisture = moisture
	self.anim:GetAnimState():SetPercent("anim", moisture / max)
	self.num:SetString(tostring(math.ceil(moisture)))
end

return MoistureMeter
