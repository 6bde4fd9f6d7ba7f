-- How the protector picks its fights, and how its leader's state changes them.
local parts = require("prefabs/support/parts")

local FOES = { "monster", "prey", "insect", "hostile", "character", "animal" }
local SPARED = { "INLIMBO", "companion" }

-- Seconds after a blow, given or taken, for which the leader counts as fighting.
local FIGHTING_TIME = 4

local function figure(name)
	return TUNING["SHADOWWAXWELL_PROTECTOR_" .. name]
end

local function leaderwithin(inst, distance)
	local leader = inst.components.follower:GetLeader()
	return leader and inst:IsNear(leader, distance) and leader
end

local function isfoe(inst, other)
	local combat, leader = inst.components.combat, inst.components.follower:GetLeader()
	return combat:CanTarget(other)
		and not combat:IsAlly(other)
		and not (leader and leader.components.combat and leader.components.combat:IsAlly(other))
		and (not other:HasTag("player") or TheNet:GetPVPEnabled())
end

local function retarget(inst)
	local post = inst:GetSpawnPoint()
	for _, other in ipairs(TheSim:FindEntities(post.x, 0, post.z, figure("DEFEND_RADIUS"), { "_combat" }, SPARED, FOES)) do
		if isfoe(inst, other) then
			return other
		end
	end
end

local function keeptarget(inst, target)
	return isfoe(inst, target) and target:GetDistanceSqToPoint(inst:GetSpawnPoint()) <= figure("DEFEND_RADIUS") ^ 2
end

local function shadowlevels(leader)
	local inventory, levels = leader and leader.components.inventory, 0
	for _, item in pairs(inventory and inventory.equipslots or {}) do
		levels = levels + (item.components.shadowlevel and item.components.shadowlevel:GetCurrentLevel() or 0)
	end
	return levels
end

local function isfighting(leader)
	local combat = leader and leader.components.combat
	if not combat then
		return false
	end
	local lasthurt = combat.lastwasattackedtime > 0 and combat.lastwasattackedtime or -math.huge
	return GetTime() - math.max(combat.lastdoattacktime or -math.huge, lasthurt) < FIGHTING_TIME
end

-- Runs on finding a foe, and before each hit's damage is worked out.
local function heedleader(inst)
	local combat = inst.components.combat
	local levels = shadowlevels(leaderwithin(inst, figure("SHADOW_LEADER_RADIUS")))
	combat:SetDefaultDamage(figure("DAMAGE") + levels * figure("DAMAGE_BONUS_PER_LEVEL"))
	local isled = isfighting(leaderwithin(inst, figure("ACTIVE_LEADER_RANGE")))
	combat:SetAttackPeriod(figure(isled and "ATTACK_PERIOD" or "ATTACK_PERIOD_INACTIVE_LEADER"))
end

-- The longer it fights unhurt, the more the next hit may cost it.
local function resetclamp(inst)
	local health, cap = inst.components.health, figure("HEALTH_CLAMP_TAKEN")
	health:SetMaxDamageTakenPerHit(cap)
	local function loosen()
		cap = cap + figure("HEALTH_CLAMP_INCREASE")
		health:SetMaxDamageTakenPerHit(cap)
	end
	local task = inst.components.combat:HasTarget()
		and inst:DoPeriodicTask(figure("HEALTH_CLAMP_PERIOD"), loosen, figure("HEALTH_CLAMP_INITIAL_PERIOD"))
	parts.SetTask(inst, "_clamptask", task or nil)
end

return function(inst)
	inst.components.health:SetMaxHealth(figure("LIFE"))
	inst.components.locomotor.runspeed = figure("SPEED")
	local combat = inst.components.combat
	combat:SetDefaultDamage(figure("DAMAGE"))
	combat:SetAttackPeriod(figure("ATTACK_PERIOD"))
	combat:SetRetargetFunction(1, retarget)
	combat:SetKeepTargetFunction(keeptarget)
	resetclamp(inst)

	inst:ListenForEvent("onattackother", heedleader)
	inst:ListenForEvent("droppedtarget", resetclamp)
	inst:ListenForEvent("newcombattarget", function()
		heedleader(inst)
		if inst._clamptask == nil then
			resetclamp(inst)
		end
	end)
	inst:ListenForEvent("healthdelta", function(_, data)
		if data.amount < 0 then
			resetclamp(inst)
		end
	end)
	inst:ListenForEvent("attacked", function(_, data)
		if data.attacker and isfoe(inst, data.attacker) then
			combat:SuggestTarget(data.attacker)
		end
	end)
end
