local Cooldown = require("component")({ charged = false })

local function plan(self, seconds)
	if self.task then
		self.task:Cancel()
	end
	self.charged = seconds == nil
	self.task = seconds and self.inst:DoTaskInTime(seconds, function() self:FinishCharging() end)
end

function Cooldown:StartCharging(seconds)
	plan(self, seconds or self.cooldown_duration or 0)
	FunctionOrValue(self.startchargingfn, self.inst)
end

function Cooldown:FinishCharging()
	plan(self, nil)
	FunctionOrValue(self.onchargedfn, self.inst)
end

function Cooldown:GetTimeToCharged()
	return math.max(0, GetTaskRemaining(self.task))
end

function Cooldown:IsCharged()
	return self.charged
end

function Cooldown:IsCharging()
	return self.task ~= nil
end

function Cooldown:OnSave()
	return { charged = self.charged, time_to_charge = self.task and self:GetTimeToCharged() }
end

function Cooldown:OnLoad(data)
	if data.charged then
		self:FinishCharging()
	elseif data.time_to_charge then
		self:StartCharging(data.time_to_charge)
	end
end

return Cooldown
