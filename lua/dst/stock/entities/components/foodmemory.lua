-- state only: It counts the meals that it is told of, for `duration`. Eating does not consult it.
local FoodMemory = require("component")({ duration = TUNING.TOTAL_DAY_TIME, foods = {} }, {
	SetDuration = "duration", SetMultipliers = "mults",
})

function FoodMemory:RememberFood(prefab)
	self.foods[prefab] = { count = self:GetMemoryCount(prefab) + 1, expiry = GetTime() + self.duration }
end

function FoodMemory:GetMemoryCount(prefab)
	local memory = self.foods[prefab]
	return memory and memory.expiry > GetTime() and memory.count or 0
end

function FoodMemory:GetFoodMultiplier(prefab)
	return self.mults and self.mults[math.min(#self.mults, self:GetMemoryCount(prefab))] or 1
end

return FoodMemory
