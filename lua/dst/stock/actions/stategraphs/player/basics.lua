-- What the living and the dead share. A player's states are timed in frames, whatever the host's animations last.
local basics = {}

local function perform(inst)
	-- Whatever state the action leads to, leaving this one must not fail it.
	inst.sg.statemem.action = nil
	inst.sg:RemoveStateTag("busy")
	inst:PerformBufferedAction()
end

local function abandon(inst)
	if inst.bufferedaction and inst.bufferedaction == inst.sg.statemem.action then
		inst:ClearBufferedAction()
	end
end

-- Stands still and plays `anim` for `frames`, or for the seconds that it is given, and then goes to `after`.
-- It does the current action at the frame `at`. Without `frames`, only an event ends it.
function basics.timed(name, def)
	return State({
		name = name,
		tags = def.tags or { "doing", "busy" },
		events = def.events,
		onupdate = def.onupdate,
		timeline = { def.at and FrameEvent(def.at, perform) },
		onenter = function(inst, params)
			inst.components.locomotor:Stop()
			inst.AnimState:PlayAnimation(def.anim or name)
			inst.sg.statemem.action = inst.bufferedaction
			inst.sg:SetTimeout(def.frames and def.frames * FRAMES)
			if def.onenter then
				def.onenter(inst, params)
			end
		end,
		ontimeout = function(inst)
			if def.after then
				inst.sg.statemem.action = nil
			elseif def.atend then
				local visit = inst.sg.statemem
				perform(inst)
				if inst.sg.statemem ~= visit then
					return
				end
			end
			inst.sg:GoToState(def.after or "idle")
		end,
		onexit = function(inst)
			abandon(inst)
			if def.onexit then
				def.onexit(inst)
			end
		end,
	})
end

local function moving(name, anim, frames)
	return State({
		name = name,
		tags = { "moving", "running", "canrotate" },
		onenter = function(inst)
			inst.components.locomotor:RunForward()
			inst.AnimState:PlayAnimation(anim, frames == nil)
			inst.sg:SetTimeout(frames and frames * FRAMES)
		end,
		onupdate = function(inst) inst.components.locomotor:RunForward() end,
		ontimeout = function(inst) inst.sg:GoToState("run") end,
	})
end

-- These keep the locomotor's destination, so that a walk ordered during another state still starts.
local function resting(name, anim, frames)
	return State({
		name = name,
		tags = { "idle", "canrotate" },
		onenter = function(inst)
			inst.components.locomotor:StopMoving()
			inst.AnimState:PlayAnimation(anim, frames == nil)
			inst.sg:SetTimeout(frames and frames * FRAMES)
		end,
		ontimeout = function(inst) inst.sg:GoToState("idle") end,
	})
end

function basics.states()
	return {
		resting("idle", "idle_loop"),
		resting("funnyidle", "idle_inaction", 60),
		moving("run_start", "run_pre", 4),
		moving("run", "run_loop"),
		resting("run_stop", "run_pst", 4),
	}
end

function basics.onlocomote()
	return EventHandler("locomote", function(inst)
		local wants = inst.components.locomotor:WantsToMoveForward()
		if not inst.sg:HasStateTag("busy") and wants ~= inst.sg:HasStateTag("moving") then
			inst.sg:GoToState(wants and "run_start" or "run_stop")
		end
	end)
end

return basics
