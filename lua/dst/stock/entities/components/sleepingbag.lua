local SleepingBag = require("component")({ healthsleep = true, sleep_phase = "night" }, {
	SetSleepPhase = "sleep_phase", SetTemperatureTickFn = "temperaturetickfn",
}, function(self)
	self.tick_period, self.hunger_tick = TUNING.SLEEP_TICK_PERIOD, TUNING.SLEEP_HUNGER_PER_TICK
	self.health_tick, self.sanity_tick = TUNING.SLEEP_HEALTH_PER_TICK, TUNING.SLEEP_SANITY_PER_TICK
end)

local function rest(inst, self)
	local needs = self.sleeper.components
	local user = needs.sleepingbaguser or {}
	for need, amount in pairs({ hunger = self.hunger_tick, sanity = self.sanity_tick, health = self.health_tick }) do
		if needs[need] then
			needs[need]:DoDelta(amount * (user[need .. "_bonus_mult"] or 1), true)
		end
	end
	FunctionOrValue(self.temperaturetickfn, inst, self.sleeper)
	if TheWorld.state.phase ~= self.sleep_phase or needs.hunger and needs.hunger:IsStarving() then
		self:DoWakeUp()
	end
end

function SleepingBag:GetSleepPhase()
	return self.sleep_phase
end

function SleepingBag:InUse()
	return self.sleeper ~= nil
end

function SleepingBag:DoSleep(sleeper)
	if self.sleeper == nil and sleeper.sleepingbag == nil then
		self.sleeper, sleeper.sleepingbag = sleeper, self.inst
		self.task = self.inst:DoPeriodicTask(self.tick_period, rest, nil, self)
		self.inst:AddTag("hassleeper")
		FunctionOrValue(self.onsleep, self.inst, sleeper)
	end
end

function SleepingBag:DoWakeUp(nostatechange)
	local sleeper = self.sleeper
	if sleeper then
		self.sleeper, sleeper.sleepingbag = nil, nil
		self.task:Cancel()
		self.inst:RemoveTag("hassleeper")
		FunctionOrValue(self.onwake, self.inst, sleeper, nostatechange)
	end
end

SleepingBag.OnRemoveEntity = SleepingBag.DoWakeUp

return SleepingBag
