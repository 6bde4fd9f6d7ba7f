function StandardWakeChecks(inst)
	local parts = inst.components
	return (parts.combat ~= nil and parts.combat.target ~= nil)
		or (parts.burnable ~= nil and parts.burnable:IsBurning())
		or (parts.freezable ~= nil and parts.freezable:IsFrozen())
end

function StandardSleepChecks(inst)
	return not StandardWakeChecks(inst)
end

local function isbedtime(inst)
	local sleeper = inst.components.sleeper
	if sleeper.nocturnal then
		return TheWorld.state.isday
	end
	return TheWorld.state.isnight and not (sleeper.watchlight and inst:IsInLight())
end

function DefaultSleepTest(inst)
	return StandardSleepChecks(inst) and isbedtime(inst)
end

function DefaultWakeTest(inst)
	return StandardWakeChecks(inst) or not isbedtime(inst)
end

function NocturnalSleepTest(inst)
	return StandardSleepChecks(inst) and TheWorld.state.isday
end

function NocturnalWakeTest(inst)
	return StandardWakeChecks(inst) or not TheWorld.state.isday
end
