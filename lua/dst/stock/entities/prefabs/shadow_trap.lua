local parts = require("prefabs/support/parts")

local DETECT_RADIUS = 3
local BURST_RADIUS = 6
local SLOW_KEY = "shadow_trap"
local PREY = { "monster", "character", "animal", "smallcreature" }
local IMMUNE = { "epic", "notraptrigger", "ghost", "player", "INLIMBO", "flight", "invisible", "notarget" }
local UNNOTICED = JoinArrays(IMMUNE, { "noattack", "bird", "butterfly" })

local function isvictim(other)
	local hauntable = other.components.hauntable
	return parts.IsPresent(other) and (other.has_nightmare_state or hauntable and hauntable.panicable)
end

local function calm(victim)
	if victim.components.locomotor then
		victim.components.locomotor:RemoveExternalSpeedMultiplier(victim, SLOW_KEY)
	end
	if victim._shadow_trap_fx:IsValid() then
		victim._shadow_trap_fx:KillFX()
	end
	victim._shadow_trap_task, victim._shadow_trap_fx = nil, nil
end

local function frighten(victim)
	local seconds = TUNING.SHADOW_TRAP_PANIC_TIME
	victim.components.hauntable:Panic(seconds)
	if victim.components.locomotor then
		victim.components.locomotor:SetExternalSpeedMultiplier(victim, SLOW_KEY, TUNING.SHADOW_TRAP_SPEED_MULT)
		parts.SetTask(victim, "_shadow_trap_task", victim:DoTaskInTime(seconds, calm))
		if victim._shadow_trap_fx == nil then
			victim._shadow_trap_fx = victim:SpawnChild("shadow_trap_debuff_fx")
			victim._shadow_trap_fx:OnSetTarget(victim)
		end
	end
end

local function sweep(inst, taken)
	for _, victim in ipairs(parts.FindAround(inst, BURST_RADIUS, nil, IMMUNE, PREY)) do
		if not taken[victim] and isvictim(victim) then
			taken[victim] = true
			local transforms = victim.has_nightmare_state
			if transforms then
				victim:PushEvent("ms_forcenightmarestate", { duration = TUNING.SHADOW_TRAP_NIGHTMARE_TIME + math.random() })
			end
			parts.Startle(victim)
			if not transforms and victim:IsValid() then
				frighten(victim)
			end
		end
	end
end

local function burst(inst)
	local taken = {}
	for tick = 1, 17, 8 do
		inst:DoTaskInTime(tick * FRAMES, sweep, taken)
	end
end

local function trigger(inst)
	if not inst.sg:HasStateTag("activated") then
		parts.SetTask(inst, "task", nil)
		inst.sg:GoToState("activate")
	end
end

local function dispel(inst)
	if inst.sg:HasStateTag("activated") then
		return
	elseif inst:IsAsleep() then
		inst:Remove()
	else
		parts.SetTask(inst, "task", nil)
		inst.sg:GoToState("dispell")
	end
end

local function detect(inst)
	local sg = inst.sg
	if inst:HasTag("ignorewalkableplatforms") and TheWorld.Map:GetPlatformAtPoint(inst.Transform:GetWorldPosition()) then
		dispel(inst)
	elseif sg:HasStateTag("canactivate") then
		local nearest = FindEntity(inst, BURST_RADIUS, isvictim, { "locomotor" }, UNNOTICED, PREY)
		if nearest and inst:GetDistanceSqToInst(nearest) <= DETECT_RADIUS ^ 2 then
			inst:TriggerTrap()
		elseif (nearest ~= nil) ~= sg:HasStateTag("near") then
			sg:GoToState(nearest and "near_idle_pre" or "near_idle_pst")
		end
	end
end

local function wake(inst)
	if not inst.sg:HasStateTag("activated") then
		parts.SetTask(inst, "task", inst:DoPeriodicTask(0.1, detect))
	end
end

local function sleep(inst)
	parts.SetTask(inst, "task", nil)
end

local function spatter(inst)
	SpawnAt("shadow_glob_fx", inst, nil, Vector3FromTheta(math.random() * TWOPI, math.random() * BURST_RADIUS))
end

local function enablegroundfx(inst, enable)
	parts.SetTask(inst, "groundfxtask", enable and inst:DoPeriodicTask(0.25, spatter) or nil)
end

local function enabletargetfx(inst, enable)
	if enable then
		inst.targetfx = inst.targetfx or inst:SpawnChild("reticuleaoeshadowtarget_6")
	elseif inst.targetfx then
		inst.targetfx:Remove()
		inst.targetfx = nil
	end
end

local function trap()
	local inst = parts.Visible("shadow_trap", "spawn", "ignorewalkableplatforms", "ignorewalkableplatformdrowning")
	-- A closure, so that it may be called with a dot as well as a colon.
	inst.TriggerTrap = function() trigger(inst) end
	inst.Burst = burst
	inst.EnableGroundFX = enablegroundfx
	inst.EnableTargetFX = enabletargetfx
	inst.OnEntityWake = wake
	inst.OnEntitySleep = sleep
	inst.OnLoad = function() inst.sg:GoToState("idle") end
	inst:SetStateGraph("SGshadow_trap")

	inst:AddComponent("timer"):StartTimer("lifetime", TUNING.SHADOW_TRAP_LIFETIME)
	inst:ListenForEvent("timerdone", function(_, data)
		if data.name == "lifetime" then
			dispel(inst)
		end
	end)
	inst:ListenForEvent("onsink", dispel)
	return inst
end

local function settarget(inst, target)
	inst.size = target:HasTag("smallcreature") and "small" or "large"
	inst:ListenForEvent("death", function() inst:KillFX() end, target)
	inst:ListenForEvent("onremove", function() inst:Remove() end, target)
end

local function debuff()
	local inst = parts.LastingEffect("shadow_trap_debuff", "CLASSIFIED")
	inst.OnSetTarget = settarget
	return inst
end

return Prefab("shadow_trap", trap), Prefab("shadow_trap_debuff_fx", debuff)
