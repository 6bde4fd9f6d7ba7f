local build = require("stategraphs/common/build")
local transition, isdead = build.transition, build.isdead

local handlers = {}

local function whilealive(event, state)
	return function()
		return transition(event, function(inst) return not isdead(inst) and inst.sg:HasState(state) and state end)
	end
end

handlers.OnFreeze = whilealive("freeze", "frozen")
handlers.OnFreezeEx = handlers.OnFreeze
handlers.OnHop = whilealive("onhop", "hop_pre")
handlers.OnSink = whilealive("onsink", "sink")
handlers.OnFallInVoid = whilealive("onfallinvoid", "abyss_fall")
handlers.OnFossilize = whilealive("fossilize", "fossilized")
handlers.OnElectrocute = whilealive("electrocute", "electrocute")
handlers.OnIpecacPoop = whilealive("ipecacpoop", "ipecacpoop")

function handlers.OnStep()
	return EventHandler("step", function(inst)
		if inst.SoundEmitter then
			inst.SoundEmitter:PlaySound("dontstarve/movement/run_dirt")
		end
	end)
end

function handlers.OnDeath()
	return transition("death", "death")
end

function handlers.OnAttack()
	return EventHandler("doattack", function(inst, data)
		if not isdead(inst) and (not inst.sg:HasStateTag("busy") or inst.sg:HasStateTag("hit")) then
			inst.sg:GoToState("attack", data.target)
		end
	end)
end

-- Whether it flinched too recently to flinch again.
function handlers.HitRecoveryDelay(inst, delay)
	return inst._last_hitreact_time ~= nil
		and GetTime() < inst._last_hitreact_time + (delay or inst.hit_recovery or TUNING.DEFAULT_HIT_RECOVERY)
end

function handlers.UpdateHitRecoveryDelay(inst)
	inst._last_hitreact_time = GetTime()
end

function handlers.ResetHitRecoveryDelay(inst)
	inst._last_hitreact_time = nil
end

function handlers.OnAttacked(delay)
	return transition("attacked", function(inst)
		local isfree = not inst.sg:HasStateTag("busy") or inst.sg:HasAnyStateTag("caninterrupt", "frozen")
		if isfree and not isdead(inst) and not handlers.HitRecoveryDelay(inst, delay) then
			handlers.UpdateHitRecoveryDelay(inst)
			return "hit"
		end
	end)
end

function handlers.OnLocomote(canrun, canwalk)
	return transition("locomote", function(inst)
		local sg, locomotor = inst.sg, inst.components.locomotor
		local ismoving, isrunning = sg:HasStateTag("moving"), sg:HasStateTag("running")
		if not locomotor:WantsToMoveForward() then
			return ismoving and (isrunning and "run_stop" or "walk_stop")
		end
		local run = canrun and (locomotor:WantsToRun() or not canwalk) or false
		if (run or canwalk) and (sg:HasStateTag("idle") or (ismoving and isrunning ~= run)) then
			return run and "run_start" or "walk_start"
		end
	end)
end

function handlers.OnSleep()
	return transition("gotosleep", function(inst)
		return not isdead(inst) and (inst.sg:HasStateTag("sleeping") and "sleeping" or "sleep")
	end)
end

-- The `Ex` and `NoSleep` forms let a state tagged "nosleep" finish before the creature dozes off.
function handlers.OnSleepEx()
	return transition("gotosleep", function(inst)
		inst.sg.mem.sleeping = true
		return not isdead(inst) and not inst.sg:HasAnyStateTag("nosleep", "sleeping") and "sleep"
	end)
end

function handlers.OnWakeEx()
	return transition("onwakeup", function(inst)
		inst.sg.mem.sleeping = false
		return not isdead(inst) and inst.sg:HasStateTag("sleeping") and not inst.sg:HasStateTag("nowake") and "wake"
	end)
end

local function sleepor(inst, otherwise)
	if inst.sg.mem.sleeping then
		inst.sg:GoToState("sleep")
	elseif type(otherwise) == "string" then
		inst.sg:GoToState(otherwise)
	elseif otherwise then
		otherwise(inst)
	end
end

local function afteranimation(event)
	return function(nextstate)
		return EventHandler(event, function(inst)
			if inst.AnimState:AnimDone() then
				sleepor(inst, nextstate)
			end
		end)
	end
end

handlers.OnNoSleepAnimOver = afteranimation("animover")
handlers.OnNoSleepAnimQueueOver = afteranimation("animqueueover")

function handlers.OnNoSleepTimeEvent(time, fn)
	return TimeEvent(time, function(inst) sleepor(inst, fn) end)
end

function handlers.OnNoSleepFrameEvent(frame, fn)
	return handlers.OnNoSleepTimeEvent(frame * FRAMES, fn)
end

return handlers
