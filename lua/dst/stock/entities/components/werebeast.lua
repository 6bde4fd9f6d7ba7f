local WereBeast = require("component")({ weretime = TUNING.SEG_TIME * 4, triggeramount = 0 }, {
	SetOnWereFn = "onsetwerefn", SetOnNormalFn = "onsetnormalfn", SetTriggerLimit = "triggerlimit",
}, function(self)
	self:WatchWorldState("isfullmoon", function(_, isfull)
		if isfull ~= self:IsInWereState() then
			self[isfull and "SetWere" or "SetNormal"](self)
		end
	end)
end)

local function become(self, seconds, callback, event)
	if self._reverttask then
		self._reverttask:Cancel()
	end
	self._reverttask = seconds and self.inst:DoTaskInTime(seconds, function() self:SetNormal() end)
	self.triggeramount = 0
	FunctionOrValue(callback, self.inst)
	self.inst:PushEvent(event)
end

function WereBeast:SetWere(seconds)
	become(self, seconds or self.weretime, self.onsetwerefn, "transformwere")
end

function WereBeast:SetNormal()
	become(self, nil, self.onsetnormalfn, "transformnormal")
end

function WereBeast:IsInWereState()
	return self._reverttask ~= nil
end

function WereBeast:TriggerDelta(amount)
	self.triggeramount = math.max(0, self.triggeramount + amount)
	if self.triggerlimit and self.triggeramount >= self.triggerlimit then
		self:SetWere()
	end
end

return WereBeast
