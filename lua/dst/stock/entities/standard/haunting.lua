local function hauntable(inst)
	return inst.components.hauntable or inst:AddComponent("hauntable")
end

function MakeHauntable(inst, cooldown, value)
	local component = hauntable(inst)
	component.cooldown = cooldown or TUNING.HAUNT_COOLDOWN_SMALL
	component:SetHauntValue(value or TUNING.HAUNT_TINY)
end

-- A haunt works by `chance`, a number or a function of the entity, unless `effect` then gives false.
local function react(inst, chance, cooldown, value, effect)
	hauntable(inst).cooldown = cooldown or TUNING.HAUNT_COOLDOWN_SMALL
	inst.components.hauntable:SetOnHauntFn(function(_, haunter)
		local component = inst.components.hauntable
		local odds = FunctionOrValue(chance, inst) or TUNING.HAUNT_CHANCE_ALWAYS
		if math.random() >= odds or effect(haunter) == false then
			return false
		end
		component.hauntvalue = value or TUNING.HAUNT_TINY
		return true
	end)
end

function MakeHauntableLaunch(inst, chance, speed, cooldown, value)
	react(inst, chance, cooldown, value, function(haunter)
		Launch(inst, haunter, speed or TUNING.LAUNCH_SPEED_SMALL)
	end)
end

-- Ghosts do no harm: they cannot smash, burn, spoil, work or rob, whatever these names say.
local function onlylaunch(inst, chance, _, speed, cooldown, value)
	MakeHauntableLaunch(inst, chance, speed, cooldown, value)
end

local function unmoved(inst, _, cooldown)
	react(inst, 0, cooldown or TUNING.HAUNT_COOLDOWN_MEDIUM)
end

MakeHauntableLaunchAndSmash = onlylaunch
MakeHauntableLaunchAndIgnite = onlylaunch
MakeHauntableLaunchAndDropFirstItem = onlylaunch
MakeHauntableWork = unmoved
MakeHauntableIgnite = unmoved
MakeHauntableDropFirstItem = unmoved
AddHauntableDropItemOrWork = unmoved

function MakeHauntableLaunchAndPerish(inst, chance, _, speed, _, cooldown, value)
	MakeHauntableLaunch(inst, chance, speed, cooldown, value)
end

function MakeHauntablePerish(inst, _, _, cooldown)
	unmoved(inst, nil, cooldown)
end

function MakeHauntableWorkAndIgnite(inst, _, _, cooldown)
	unmoved(inst, nil, cooldown)
end

function MakeHauntableFreeze(inst, chance, cooldown, value)
	react(inst, chance or TUNING.HAUNT_CHANCE_OFTEN, cooldown, value or TUNING.HAUNT_MEDIUM, function()
		local freezable = inst.components.freezable
		if freezable == nil or freezable:IsFrozen() then
			return false
		end
		freezable:AddColdness(math.max(1, freezable:ResolveResistance() - freezable.coldness))
	end)
end

function MakeHauntablePanic(inst, seconds, chance, cooldown, value)
	hauntable(inst).panicable = true
	react(inst, chance, cooldown or TUNING.HAUNT_COOLDOWN_MEDIUM, value or TUNING.HAUNT_SMALL, function()
		if inst.components.sleeper then
			inst.components.sleeper:WakeUp()
		end
		inst.components.hauntable:Panic(seconds)
	end)
end

function MakeHauntablePanicAndIgnite(inst, seconds, chance, _, cooldown, value)
	MakeHauntablePanic(inst, seconds, chance, cooldown, value)
end

function MakeHauntableGoToState(inst, state, chance, cooldown, value)
	react(inst, chance, cooldown, value, function()
		inst.sg:GoToState(state)
	end)
end

MakeHauntableGoToStateWithChanceFunction = MakeHauntableGoToState

-- `prefab` is a name, or a list to choose from.
function MakeHauntableChangePrefab(inst, prefab, chance, value)
	react(inst, chance or TUNING.HAUNT_CHANCE_HALF, nil, value or TUNING.HAUNT_SMALL, function(haunter)
		local new = SpawnAt(type(prefab) == "table" and GetRandomItem(prefab) or prefab, inst:GetPosition())
		if new == nil then
			return false
		end
		if new.components.stackable and inst.components.stackable then
			new.components.stackable:SetStackSize(inst.components.stackable:StackSize())
		end
		new:PushEvent("spawnedfromhaunt", { haunter = haunter, oldPrefab = inst })
		inst:PushEvent("despawnedfromhaunt", { haunter = haunter, newPrefab = new })
		inst.persists = false
		inst:DoTaskInTime(0, inst.Remove)
	end)
end

-- With `second`, `fn` follows the present reaction if that worked or `always`; otherwise it takes its place.
function AddHauntableCustomReaction(inst, fn, second, always, keepresult)
	local first = hauntable(inst).onhaunt
	inst.components.hauntable:SetOnHauntFn(not second and fn or function(_, haunter)
		local result = first and first(inst, haunter)
		if result or always then
			local own = fn(inst, haunter)
			return keepresult and result or not keepresult and own
		end
		return result
	end)
end
