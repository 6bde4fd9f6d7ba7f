-- state only: The meter moves when it is told to. It does not drain, and changes neither size nor damage.
local Mightiness = require("component")({ max = 100, current = 50, state = "normal" }, {
	GetCurrent = "current", GetMax = "max", GetState = "state", SetMax = "max", SetRate = "rate", OnSave = "current state",
})

function Mightiness:GetPercent()
	return self.current / self.max
end

function Mightiness:SetPercent(percent)
	self:DoDelta(percent * self.max - self.current)
end

function Mightiness:DoDelta(delta)
	local old = self:GetPercent()
	self.current = Clamp(self.current + delta, 0, self.max)
	self.inst:PushEvent("mightinessdelta", { oldpercent = old, newpercent = self:GetPercent(), delta = delta })
	self:BecomeState(self.current >= TUNING.MIGHTY_THRESHOLD and "mighty"
		or self.current >= TUNING.WIMPY_THRESHOLD and "normal" or "wimpy")
end

function Mightiness:BecomeState(state)
	local previous = self.state
	if state ~= previous then
		self.state = state
		self.inst:PushEvent("mightiness_statechange", { previous_state = previous, state = state })
	end
end

for _, state in ipairs({ "Mighty", "Normal", "Wimpy" }) do
	Mightiness["Is" .. state] = function(self) return self.state == state:lower() end
end

return Mightiness
