-- Tasks that belong to no entity of the caller's. Their functions get the arguments alone.
TheGlobalInstance = CreateEntity()
TheGlobalInstance.persists = false
TheGlobalInstance.entity:SetCanSleep(false)
TheGlobalInstance:AddTag("CLASSIFIED")

Scheduler = Class(function(self, once, periodic)
	self.once, self.periodic = once, periodic
end)

local function run(_inst, fn, ...)
	fn(...)
end

function Scheduler:ExecuteInTime(delay, fn, _id, ...)
	return TheGlobalInstance[self.once](TheGlobalInstance, delay, run, fn, ...)
end

function Scheduler:ExecutePeriodic(period, fn, limit, delay, _id, ...)
	local task = TheGlobalInstance[self.periodic](TheGlobalInstance, period, run, delay, fn, ...)
	task.limit = limit
	return task
end

scheduler = Scheduler("DoTaskInTime", "DoPeriodicTask")
staticScheduler = Scheduler("DoStaticTaskInTime", "DoStaticPeriodicTask")
