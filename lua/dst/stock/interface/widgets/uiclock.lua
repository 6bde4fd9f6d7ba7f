local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

local UIClock = Class(Widget, function(self)
	Widget._ctor(self, "Clock")
	self._cave, self._segs = TheWorld:HasTag("cave"), {}
	parts.add(self, self, "uianim", "_anim _moonanim")
	parts.add(self, self, "image", "_face _rim _hands")
	self._text = parts.text(self, BODYTEXTFONT, 33)
	self.inst:WatchWorldState("cycles", function(_, cycles)
		self:OnCyclesChanged(cycles)
	end)
	self.inst:WatchWorldState("phase", function(_, phase)
		self:OnPhaseChanged(phase)
	end)
	self:OnCyclesChanged(TheWorld.state.cycles)
	self:OnPhaseChanged(TheWorld.state.phase)
end)

function UIClock:IsCaveClock()
	return self._cave
end

function UIClock:UpdateDayString()
	self._text:SetString(STRINGS.UI.HUD.CLOCKDAY .. " " .. self._cycles + 1)
end

UIClock.UpdateWorldString = UIClock.UpdateDayString

function UIClock:OnCyclesChanged(cycles)
	self._cycles = cycles
	self:UpdateDayString()
end

function UIClock:OnPhaseChanged(phase)
	self._phase = phase
	if phase == "night" then
		self:ShowMoon()
	end
end

function UIClock:ShowMoon()
	self._moonphase = TheWorld.state.moonphase
	self._moonanim:GetAnimState():PlayAnimation("idle")
end

return UIClock
