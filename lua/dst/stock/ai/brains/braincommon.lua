local BrainCommon = {}

function BrainCommon.ShouldTriggerPanic(inst)
	local health, hauntable = inst.components.health, inst.components.hauntable
	return (health ~= nil and health.takingfiredamage) or (hauntable ~= nil and hauntable.panic)
end

function BrainCommon.PanicTrigger(inst)
	return WhileNode(function() return BrainCommon.ShouldTriggerPanic(inst) end, "PanicTrigger", Panic(inst))
end

-- Panics for as long as an `epicscare` asks.
function BrainCommon.PanicWhenScared(inst, _, chatter)
	local calmtime = 0
	local panic = chatter and ChattyNode(inst, chatter, Panic(inst)) or Panic(inst)
	local node = WhileNode(function() return GetTime() < calmtime end, "Scared", panic)
	local function onscare(_, data)
		calmtime = math.max(calmtime, GetTime() + data.duration)
	end
	inst:ListenForEvent("epicscare", onscare)
	function node.OnStop()
		inst:RemoveEventCallback("epicscare", onscare)
	end
	return node
end

-- There are no electric fences, salt licks or syrup to react to, so these branches never run.
for _, name in ipairs({ "ElectricFencePanicTrigger", "AnchorToSaltlick", "IpecacsyrupPanicTrigger" }) do
	BrainCommon[name] = function()
		return ConditionNode(function() return false end, name)
	end
end

return BrainCommon
