local parts = require("prefabs/support/parts")

local WARNING_TIME = 2.5
local CROWDING_RADIUS = 0.9
local CHECK_PERIOD = 1
local LEEWAY = 0.5
-- So many players break a prison at the highest rate.
local FULL_PARTY = 4

-- What pillars and roots share: a victim, a delay and then a lifetime.

local function victimof(inst)
	return inst.components.entitytracker:GetEntity("target")
end

local function duration(inst)
	local victim = victimof(inst)
	return victim and (victim:HasTag("epic") and TUNING.SHADOW_PILLAR_DURATION_BOSS
		or victim:HasTag("player") and TUNING.SHADOW_PILLAR_DURATION_PLAYER)
		or TUNING.SHADOW_PILLAR_DURATION
end

local function restart(inst, name, seconds)
	inst.components.timer:StopTimer(name)
	inst.components.timer:StartTimer(name, seconds)
end

-- `reactions` are by the victim's event, and get this entity and the event's data.
local function bind(inst, victim, hasplatform, reactions)
	for event, listener in pairs(inst._listeners or {}) do
		inst:RemoveEventCallback(event, listener, inst._heard)
	end
	inst._listeners, inst._heard = {}, victim
	inst.components.entitytracker:TrackEntity("target", victim)
	inst:AddOrRemoveTag("ignorewalkableplatforms", not hasplatform)
	for event, react in pairs(victim and reactions or {}) do
		inst._listeners[event] = function(_, data) react(inst, data) end
		inst:ListenForEvent(event, inst._listeners[event], victim)
	end
end

local function equip(inst, ontimer)
	inst:AddTag("ignorewalkableplatforms")
	inst:AddComponent("entitytracker")
	inst:AddComponent("timer")
	inst:ListenForEvent("timerdone", function(_, data)
		if ontimer[data.name] then
			ontimer[data.name](inst)
		end
	end)
	inst.SetDelay = function(_, seconds) restart(inst, "delay", seconds) end
end

local function istimed(inst)
	return inst.components.timer:TimerExists("delay") or inst.components.timer:TimerExists("lifetime")
end

local function saveplatform(inst, data)
	data.hasplatform = not inst:HasTag("ignorewalkableplatforms") or nil
end

-- The root: unseen, it holds the victim for as long as it exists.

local function release(inst)
	inst:Remove()
end

local function breakout(inst)
	victimof(inst):PushEvent("remove_shadow_pillars")
	inst:Remove()
end

local function noteattack(inst, data)
	local attacker = data and data.attacker
	local follower = attacker and attacker.components.follower
	inst._attackers = inst._attackers or {}
	if attacker then
		inst._attackers[follower and follower:GetLeader() or attacker] = true
	end
end

local function breakrate(attackers)
	local players, others = 0, 0
	for attacker in pairs(attackers) do
		if attacker:HasTag("player") then
			players = players + 1
		else
			others = others + 1
		end
	end
	local party = math.clamp(players > 0 and players or others, 1, FULL_PARTY)
	return Remap(party, 1, FULL_PARTY, TUNING.SHADOW_PILLAR_BREAK_MULT.MIN, TUNING.SHADOW_PILLAR_BREAK_MULT.MAX)
end

local function check(inst)
	local victim, attackers, left = victimof(inst), inst._attackers, inst.components.timer:GetTimeLeft("lifetime")
	inst._attackers = nil
	if inst:GetDistanceSqToInst(victim) > LEEWAY ^ 2 then
		breakout(inst)
	elseif attackers and left then
		local loss = (breakrate(attackers) - 1) * CHECK_PERIOD
		if left > loss then
			inst.components.timer:SetTimeLeft("lifetime", left - loss)
			victim:PushEvent("reduce_shadow_pillars_time", loss)
		else
			breakout(inst)
		end
	end
end

local ROOT_REACTIONS = {
	death = release,
	onremove = release,
	enterlimbo = release,
	teleported = release,
	dispell_shadow_pillars = release,
	attacked = noteattack,
	blocked = noteattack,
	newstate = function(inst)
		local sg = victimof(inst).sg
		if sg and sg:HasStateTag("flight") then
			release(inst)
		end
	end,
}

local ROOT_TIMERS = {
	delay = function(inst) restart(inst, "lifetime", duration(inst)) end,
	lifetime = release,
}

local function hold(inst, victim, _, hasplatform)
	local former = victimof(inst)
	if former and former ~= victim and former.components.rooted then
		former.components.rooted:RemoveSource(inst)
	end
	bind(inst, victim, hasplatform, ROOT_REACTIONS)
	parts.SetTask(inst, "_checktask", inst:DoPeriodicTask(CHECK_PERIOD, check))
	local rooted = victim.components.rooted or victim:AddComponent("rooted")
	rooted:AddSource(inst)
end

local function relinkroot(inst, _, data)
	if victimof(inst) and istimed(inst) then
		inst:SetTarget(victimof(inst), nil, data and data.hasplatform)
	else
		inst:Remove()
	end
end

local function root()
	local inst = CreateEntity()
	inst.entity:AddTransform()
	equip(inst, ROOT_TIMERS)
	inst.SetTarget = hold
	inst.OnSave = saveplatform
	inst.OnLoadPostPass = relinkroot
	return inst
end

-- A pillar: only for show.

local function showbase(inst)
	inst.base = inst.base or inst:SpawnChild("shadow_pillar_base_fx")
end

local function rise(inst)
	inst:Show()
	inst.AnimState:SetScale(inst.flipped and -1 or 1, 1)
	inst.AnimState:PlayAnimation("pre" .. inst.variation)
	inst.AnimState:PushAnimation("idle" .. inst.variation)
end

local function lower(inst)
	if not inst.entity:IsVisible() then
		inst:Remove()
	elseif inst.persists then
		inst.components.timer:StopTimer("lifetime")
		inst.components.timer:StopTimer("warningtime")
		inst.base:KillFX()
		parts.RemoveAfter(inst, "pst" .. inst.variation)
	end
end

local function cancelwarning(inst)
	inst.components.timer:StopTimer("warningtime")
end

local function crumble(inst)
	local timer = inst.components.timer
	if inst.persists then
		timer:StopTimer("delay")
		cancelwarning(inst)
		restart(inst, "lifetime", math.min(math.random(), timer:GetTimeLeft("lifetime") or 1))
	end
end

local PILLAR_REACTIONS = {
	dispell_shadow_pillars = lower,
	remove_shadow_pillars = crumble,
	onremove = crumble,
	death = cancelwarning,
	reduce_shadow_pillars_time = function(inst, seconds)
		local timer = inst.components.timer
		for _, name in ipairs({ "lifetime", "warningtime" }) do
			timer:SetTimeLeft(name, (timer:GetTimeLeft(name) or 0) - seconds)
		end
	end,
}

local PILLAR_TIMERS = {
	delay = function(inst)
		for _, other in ipairs(parts.FindAround(inst, CROWDING_RADIUS, { "shadow_pillar" })) do
			if other ~= inst and other.prefab == inst.prefab then
				lower(other)
			end
		end
		restart(inst, "lifetime", duration(inst))
		restart(inst, "warningtime", duration(inst) - WARNING_TIME)
		inst.variation, inst.flipped = math.random(6), math.random() < 0.5
		inst:DoTaskInTime(8 * FRAMES, showbase)
		inst:DoTaskInTime(15 * FRAMES, rise)
	end,
	warningtime = function(inst)
		inst.AnimState:PlayAnimation("shake" .. (inst.variation or 1), true)
	end,
	lifetime = lower,
}

local function savepillar(inst, data)
	saveplatform(inst, data)
	data.variation, data.flipped = inst.variation, inst.flipped or nil
end

local function loadpillar(inst, data)
	if data and inst.components.timer:TimerExists("lifetime") then
		inst.variation, inst.flipped = data.variation or 1, data.flipped
		showbase(inst)
		rise(inst)
	end
end

local function relinkpillar(inst, _, data)
	if istimed(inst) then
		inst:SetTarget(victimof(inst), data and data.hasplatform)
	end
end

local function pillar()
	local inst = parts.Visible("shadow_pillar", "idle1", "NOCLICK", "shadow_pillar", "ignorewalkableplatformdrowning")
	inst:Hide()
	equip(inst, PILLAR_TIMERS)
	inst:ListenForEvent("onsink", lower)
	inst.SetTarget = function(_, victim, hasplatform) bind(inst, victim, hasplatform, PILLAR_REACTIONS) end
	inst.OnSave = savepillar
	inst.OnLoad = loadpillar
	inst.OnLoadPostPass = relinkpillar
	return inst
end

local function base()
	local inst = parts.LastingEffect("shadow_pillar_fx", "FX")
	inst.AnimState:SetOceanBlendParams(TUNING.OCEAN_SHADER.EFFECT_TINT_AMOUNT)
	return inst
end

return Prefab("shadow_pillar", pillar), Prefab("shadow_pillar_target", root), Prefab("shadow_pillar_base_fx", base)
