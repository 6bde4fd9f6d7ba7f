-- state only: The states for hopping, sinking, falling, petrifying and electrocution are a plain pause.
-- Each `Add…` puts states into the list that it is given. Timelines, animations and callbacks come in tables.
local build = require("stategraphs/common/build")
local add, isdead, NONE = build.add, build.isdead, build.NONE

CommonHandlers = require("stategraphs/common/handlers")
CommonStates = {}

function CommonStates.AddIdle(states, funnystate, anim, timeline)
	add(states, "idle", { "idle", "canrotate" }, {
		anim = anim or "idle_loop",
		loop = true,
		timeline = timeline,
		after = function() return funnystate and math.random() < 0.1 and funnystate or "idle" end,
	})
end

function CommonStates.AddSimpleState(states, name, anim, tags, after, timeline, fns)
	fns = fns or NONE
	add(states, name, tags, {
		anim = anim, after = after or "idle", timeline = timeline, onenter = fns.onenter, onexit = fns.onexit,
	})
end

local function perform(inst)
	inst:PerformBufferedAction()
end

function CommonStates.AddSimpleActionState(states, name, anim, time, tags, after, timeline, fns)
	CommonStates.AddSimpleState(states, name, anim, tags, after, timeline or { TimeEvent(time, perform) }, fns)
end

function CommonStates.AddShortAction(states, name, anim, timeout, after)
	add(states, name, { "doing" }, {
		anim = anim,
		after = after or "idle",
		onenter = function(inst) inst.sg:SetTimeout(timeout or 6 * FRAMES) end,
		ontimeout = perform,
	})
end

local function gait(name, tags, method)
	return function(states, timelines, anims, softstop, delaystart, fns)
		timelines, anims, fns = timelines or NONE, anims or NONE, fns or NONE
		local function stage(statename, statetags, key, def)
			def.timeline = timelines[key .. "timeline"]
			def.onenter, def.onupdate, def.onexit = fns[key .. "onenter"], fns[key .. "onupdate"], fns[key .. "onexit"]
			add(states, statename, statetags, def)
		end
		stage(name .. "_start", tags, "start", {
			anim = anims["start" .. name] or name .. "_pre", move = not delaystart and method, after = name,
		})
		stage(name, tags, name, { anim = anims[name] or name .. "_loop", loop = true, move = method, after = name })
		stage(name .. "_stop", { "idle", "canrotate" }, "end", {
			anim = anims["stop" .. name] or name .. "_pst", queued = softstop, after = "idle",
		})
	end
end

CommonStates.AddWalkStates = gait("walk", { "moving", "canrotate" }, "WalkForward")
CommonStates.AddRunStates = gait("run", { "moving", "running", "canrotate" }, "RunForward")

function CommonStates.AddSimpleWalkStates(states, anim, timelines)
	CommonStates.AddWalkStates(states, timelines, { startwalk = anim, walk = anim, stopwalk = anim }, true)
end

function CommonStates.AddSimpleRunStates(states, anim, timelines)
	CommonStates.AddRunStates(states, timelines, { startrun = anim, run = anim, stoprun = anim }, true)
end

function CommonStates.AddSleepStates(states, timelines, fns)
	timelines, fns = timelines or NONE, fns or NONE
	local wake = { onwakeup = "wake" }
	add(states, "sleep", { "busy", "sleeping" }, {
		anim = "sleep_pre", timeline = timelines.starttimeline, onenter = fns.onsleep, after = "sleeping", on = wake,
	})
	add(states, "sleeping", { "busy", "sleeping" }, {
		anim = "sleep_loop", timeline = timelines.sleeptimeline, onenter = fns.onsleeping, after = "sleeping", on = wake,
	})
	add(states, "wake", { "busy", "waking" }, {
		anim = "sleep_pst",
		timeline = timelines.waketimeline,
		after = "idle",
		onenter = function(inst)
			if inst.components.sleeper and inst.components.sleeper:IsAsleep() then
				inst.components.sleeper:WakeUp()
			end
			if fns.onwake then
				fns.onwake(inst)
			end
		end,
	})
end

CommonStates.AddSleepExStates = CommonStates.AddSleepStates

function CommonStates.AddFrozenStates(states, onfreeze, onunfreeze)
	local function recover(inst)
		return not isdead(inst) and (inst.sg:HasState("hit") and "hit" or "idle")
	end
	add(states, "frozen", { "busy", "frozen" }, {
		anim = "frozen", onenter = onfreeze, onexit = onunfreeze, on = { onthaw = "thaw", unfreeze = recover },
	})
	add(states, "thaw", { "busy", "thawing" }, {
		anim = "frozen_loop_pst", loop = true, onenter = onfreeze, onexit = onunfreeze, on = { unfreeze = recover },
	})
end

function CommonStates.AddHitState(states, timeline, anim)
	add(states, "hit", { "hit", "busy" }, { anim = anim or "hit", timeline = timeline, after = "idle" })
end

function CommonStates.AddDeathState(states, timeline, anim, fns)
	add(states, "death", { "busy" }, {
		anim = anim or "death",
		timeline = timeline,
		onenter = function(inst, data)
			RemovePhysicsColliders(inst)
			if inst.components.lootdropper then
				inst.components.lootdropper:DropLoot(inst:GetPosition())
			end
			if fns and fns.deathenter then
				fns.deathenter(inst, data)
			end
		end,
	})
end

function CommonStates.AddCombatStates(states, timelines, anims, fns)
	timelines, anims, fns = timelines or NONE, anims or NONE, fns or NONE
	CommonStates.AddHitState(states, timelines.hittimeline, anims.hit)
	CommonStates.AddDeathState(states, timelines.deathtimeline, anims.death, fns)
	add(states, "attack", { "attack", "busy" }, {
		anim = anims.attack or fns.attackanimfn or "atk",
		timeline = timelines.attacktimeline,
		after = "idle",
		onexit = fns.attackexit,
		onenter = function(inst, target)
			inst.components.combat:StartAttack()
			inst.sg.statemem.target = target
			if fns.attackenter then
				fns.attackenter(inst, target)
			end
		end,
	})
end

function CommonStates.AddInitState(states, first)
	add(states, "init", nil, { onenter = function(inst) inst.sg:GoToState(first or "idle") end })
end

-- Nothing here hops, sinks, falls, petrifies or conducts. If a mod sends the event, the creature pauses and recovers.
for adder, name in pairs({
	AddHopStates = "hop_pre", AddAmphibiousCreatureHopStates = "hop_pre", AddSinkAndWashAshoreStates = "sink",
	AddSinkAndWashAsoreStates = "sink", AddVoidFallStates = "abyss_fall", AddFossilizedStates = "fossilized",
	AddElectrocuteStates = "electrocute", AddIpecacPoopState = "ipecacpoop",
}) do
	CommonStates[adder] = function(states)
		add(states, name, { "busy" }, { anim = name, after = "idle" })
	end
end
