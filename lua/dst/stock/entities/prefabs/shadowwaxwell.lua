local brain = require("brains/shadowwaxwellbrain")
local makeprotector = require("prefabs/support/shadowprotector")
local parts = require("prefabs/support/parts")

local function savespawnpoint(inst, keepold)
	inst.components.knownlocations:RememberLocation("spawn", inst:GetPosition(), keepold)
end

local function getspawnpoint(inst)
	return inst.components.knownlocations:GetLocation("spawn") or inst:GetPosition()
end

local function leashof(owner, inst)
	local petleash = owner and owner.components.petleash
	return petleash and petleash:IsPet(inst) and petleash
end

local function despawn(inst)
	if inst.components.inventory then
		inst.components.inventory:DropEverything()
	end
	SpawnAt("shadow_despawn", inst)
	local petleash = leashof(inst.components.follower:GetLeader(), inst)
	if petleash then
		petleash:DespawnPet(inst)
	else
		inst:Remove()
	end
end

local function seekoblivion(inst)
	inst.components.health:Kill()
end

local function ontimerdone(inst, data)
	if data.name == "obliviate" then
		seekoblivion(inst)
	end
end

local function onattacked(inst, data)
	if leashof(data.attacker, inst) then
		despawn(inst)
	end
end

local function ondeath(inst)
	local leader = inst.components.follower:GetLeader()
	if leader and inst:IsNear(leader, TUNING.SHADOWWAXWELL_PROTECTOR_TRANSFER_AGGRO_RANGE) then
		inst:PushEvent("transfercombattarget", leader)
	end
end

local function onwake(inst)
	parts.SetTask(inst, "_idletask", nil)
end

local function onsleep(inst)
	inst._idletask = inst._idletask or inst:DoTaskInTime(TUNING.SHADOWWAXWELL_MINION_IDLE_DESPAWN_TIME, despawn)
end

local function makeworker(inst)
	inst.components.health:SetMaxHealth(1)
	inst.components.locomotor.runspeed = TUNING.SHADOWWAXWELL_SPEED
	inst.components.combat:SetShouldAggroFn(function() return false end)
	inst:AddComponent("inventory").maxslots = 1
end

local function MakeMinion(name, duration, specialise)
	return Prefab(name, function()
		local inst = parts.Visible("wilson", "idle_loop", "shadowminion", "scarytoprey", "NOBLOCK")
		inst.Transform:SetFourFaced()
		inst.AnimState:SetBuild("waxwell")
		inst.AnimState:SetMultColour(0, 0, 0, 0.5)
		MakeGhostPhysics(inst, 1, 0.5)

		inst:AddComponent("locomotor")
		inst:AddComponent("health").nofadeout = true
		inst:AddComponent("combat"):SetRange(2)
		local follower = inst:AddComponent("follower")
		follower.keepdeadleader = true
		follower.keepleaderonattacked = true
		inst:AddComponent("timer"):StartTimer("obliviate", TUNING[duration] + math.random())
		inst:AddComponent("entitytracker")
		inst:AddComponent("knownlocations")
		inst:AddComponent("skinner")
		specialise(inst)

		inst.SaveSpawnPoint, inst.GetSpawnPoint = savespawnpoint, getspawnpoint
		inst.OnEntitySleep, inst.OnEntityWake = onsleep, onwake
		-- By then whoever spawned it has placed it.
		inst:DoTaskInTime(0, function() inst:SaveSpawnPoint(true) end)
		inst:ListenForEvent("seekoblivion", seekoblivion)
		inst:ListenForEvent("timerdone", ontimerdone)
		inst:ListenForEvent("attacked", onattacked)
		inst:ListenForEvent("death", ondeath)
		inst:SetStateGraph("SGshadowwaxwell")
		inst:SetBrain(brain)
		return inst
	end)
end

return MakeMinion("shadowworker", "SHADOWWAXWELL_WORKER_DURATION", makeworker),
	MakeMinion("shadowprotector", "SHADOWWAXWELL_PROTECTOR_DURATION", makeprotector)
