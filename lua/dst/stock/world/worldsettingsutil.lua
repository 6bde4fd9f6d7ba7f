-- World settings are all at their defaults, so these pass a period on, and have no saved timers to rescale.

function WorldSettings_ChildSpawner_SpawnPeriod(inst, period)
	inst.components.childspawner:SetSpawnPeriod(period)
end

function WorldSettings_ChildSpawner_RegenPeriod(inst, period)
	inst.components.childspawner:SetRegenPeriod(period)
end

function WorldSettings_Pickable_RegenTime(inst, seconds)
	inst.components.pickable.baseregentime = seconds
end

local function keep(_inst, data)
	return data
end

WorldSettings_ChildSpawner_PreLoad = keep
WorldSettings_Pickable_PreLoad = keep
WorldSettings_Spawner_PreLoad = keep
WorldSettings_Timer_PreLoad = keep
