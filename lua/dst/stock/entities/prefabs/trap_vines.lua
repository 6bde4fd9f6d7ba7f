local parts = require("prefabs/support/parts")

local RADIUS = 1
-- Far enough to find the largest body that reaches into the vines.
local SEARCH_RADIUS = 4
local SCAN_PERIOD = 0.1
local SLOW_TIME = 0.2
local SLOW_KEY = "trap_vines_debuff"
local NEEDED = { "_combat", "locomotor" }
local SPARED = {
	"flying", "INLIMBO", "ghost", "playerghost", "FX", "NOCLICK", "DECOR", "notarget", "companion", "shadowminion",
}

local function isplayer(inst)
	return inst ~= nil and inst:HasTag("player")
end

local function isfriend(inst, other)
	local pvp, caster, follower = TheNet:GetPVPEnabled(), inst.caster, other.components.follower
	if isplayer(other) and not pvp then
		return true
	elseif caster and caster:IsValid() and caster.components.combat then
		return caster.components.combat:IsAlly(other)
	end
	return not pvp and follower ~= nil and isplayer(follower:GetLeader()) and not isplayer(other.components.combat.target)
end

local function ismoving(inst)
	local x, y, z = 0, 0, 0
	if inst.Physics then
		x, y, z = inst.Physics:GetVelocity()
	end
	return x ~= 0 or y ~= 0 or z ~= 0
end

-- The slow and the cooldown are the victim's own tasks, and so are shared by all vines.
local function unslow(victim)
	victim._vines_slow = nil
	if victim.components.locomotor then
		victim.components.locomotor:RemoveExternalSpeedMultiplier(victim, SLOW_KEY)
	end
end

local function recover(victim)
	victim._vines_cooldown = nil
end

local function tangle(inst, victim)
	if victim.components.locomotor then
		victim.components.locomotor:SetExternalSpeedMultiplier(victim, SLOW_KEY, TUNING.TRAP_VINES_SPEEDMULT)
		parts.SetTask(victim, "_vines_slow", victim:DoTaskInTime(SLOW_TIME, unslow))
	end
	if victim._vines_cooldown == nil and ismoving(victim) then
		victim._vines_cooldown = victim:DoTaskInTime(TUNING.TRAP_VINES_HIT_COOLDOWN, recover)
		inst.components.combat:DoAttack(victim)
	end
end

local function scan(inst)
	for _, other in ipairs(parts.FindAround(inst, SEARCH_RADIUS, NEEDED, SPARED)) do
		if parts.IsPresent(other)
			and inst:IsNear(other, RADIUS + other:GetPhysicsRadius(0))
			and inst.components.combat:CanTarget(other)
			and not isfriend(inst, other)
		then
			tangle(inst, other)
		end
	end
end

local function appear(inst, firstscan)
	inst:Show()
	inst._base = inst._base or inst:SpawnChild("trap_vines_base_fx")
	inst.AnimState:PlayAnimation("spawn" .. inst.variation)
	inst.AnimState:PushAnimation("idle" .. inst.variation)
	parts.SetTask(inst, "_task", inst:DoPeriodicTask(SCAN_PERIOD, scan, firstscan))
end

local function startsound(inst)
	if not inst.sound then
		inst.sound = true
		inst.SoundEmitter:PlaySound("meta4/winona_catapult/vines_lp", "loop")
	end
end

local function despawn(inst)
	parts.SetTask(inst, "_task", nil)
	inst.components.timer:StopTimer("decay")
	if inst._base == nil then
		inst:Remove()
	elseif not inst._base.killed then
		inst._base:KillFX()
		inst.SoundEmitter:KillSound("loop")
		parts.RemoveAfter(inst, "despawn" .. inst.variation)
	end
end

local function save(inst, data)
	data.variation = inst.variation
	data.sound = inst.sound
end

local function load(inst, data)
	inst.variation = data and data.variation or inst.variation
	appear(inst, math.random() * SCAN_PERIOD)
	inst.AnimState:PlayAnimation("idle" .. inst.variation, true)
	if data and data.sound then
		inst:StartSoundLoop()
	end
end

local function trap()
	local inst = parts.Visible("trap_vines", "idle1", "trap", "trap_vines", "NOCLICK")
	inst.variation = math.random(3)
	inst:Hide()

	local combat = inst:AddComponent("combat")
	combat:SetDefaultDamage(TUNING.TRAP_VINES_DAMAGE)
	combat:SetRange(RADIUS)
	combat.ignorehitrange = true
	inst:AddComponent("planardamage"):SetBaseDamage(TUNING.TRAP_VINES_PLANAR_DAMAGE)
	inst:AddComponent("damagetypebonus"):AddBonus("lunar_aligned", inst, TUNING.WINONA_CATAPULT_DAMAGETYPE_MULT)

	inst:AddComponent("timer"):StartTimer("decay", TUNING.TRAP_VINES_DURATION + math.random() * 0.3)
	inst:ListenForEvent("timerdone", function(_, data)
		if data.name == "decay" then
			inst:DespawnTrap()
		end
	end)
	inst._task = inst:DoTaskInTime(math.random() * 0.3, appear, GetRandomMinMax(0.7, 0.8))

	inst.DespawnTrap = despawn
	inst.StartSoundLoop = startsound
	inst.OnSave = save
	inst.OnLoad = load
	return inst
end

return Prefab("trap_vines", trap),
	Prefab("trap_vines_base_fx", function() return parts.LastingEffect("trap_vines_base", "FX") end)
