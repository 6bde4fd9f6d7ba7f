local function goidle(inst)
	inst.sg:GoToState("idle")
end

-- A state in which it stands and does one thing, at frame `at` of `frames`.
local function Deed(name, animation, tags, at, frames, deed)
	return State({
		name = name,
		tags = tags,
		onenter = function(inst)
			inst.components.locomotor:StopMoving()
			inst.AnimState:PlayAnimation(animation)
			inst.sg:SetTimeout(frames * FRAMES)
		end,
		timeline = { FrameEvent(at, deed) },
		ontimeout = goidle,
	})
end

local function perform(inst)
	inst:PerformBufferedAction()
end

local states = {
	State({
		name = "idle",
		tags = { "idle", "canrotate" },
		onenter = function(inst)
			inst.components.locomotor:StopMoving()
			inst.AnimState:PlayAnimation("idle_loop", true)
		end,
	}),
	State({
		name = "run",
		tags = { "moving", "running", "canrotate" },
		onenter = function(inst)
			inst.components.locomotor:RunForward()
			inst.AnimState:PlayAnimation("run_loop", true)
		end,
	}),
	State({
		name = "death",
		tags = { "busy" },
		onenter = function(inst)
			inst.components.locomotor:Stop()
			inst:AddTag("NOCLICK")
			inst.persists = false
			inst.AnimState:PlayAnimation("death")
			-- A task, since a sleeper's states stand still.
			inst:DoTaskInTime(13 * FRAMES, inst.Remove)
		end,
	}),
	Deed("attack", "atk", { "attack", "busy" }, 8, 14, function(inst) inst.components.combat:DoAttack() end),
	Deed("chop", "chop_loop", { "working", "busy" }, 10, 16, perform),
	Deed("mine", "pickaxe_loop", { "working", "busy" }, 10, 16, perform),
	Deed("dig", "shovel_loop", { "working", "busy" }, 15, 35, perform),
	Deed("take", "pickup", { "busy" }, 6, 10, perform),
	Deed("give", "give", { "busy" }, 13, 20, perform),
}

local events = {
	EventHandler("death", function(inst) inst.sg:GoToState("death") end),
	EventHandler("doattack", function(inst)
		if not (inst.sg:HasStateTag("busy") or inst.components.health:IsDead()) then
			inst.components.combat:StartAttack()
			inst.sg:GoToState("attack")
		end
	end),
	EventHandler("locomote", function(inst)
		local wantstomove = inst.components.locomotor:WantsToMoveForward()
		if inst.sg:HasStateTag(wantstomove and "idle" or "moving") then
			inst.sg:GoToState(wantstomove and "run" or "idle")
		end
	end),
}

return StateGraph("shadowmaxwell", states, events, "idle", {
	ActionHandler(ACTIONS.CHOP, "chop"),
	ActionHandler(ACTIONS.MINE, "mine"),
	ActionHandler(ACTIONS.DIG, "dig"),
	ActionHandler(ACTIONS.PICKUP, "take"),
	ActionHandler(require("brains/shadowwaxwellbrain").DELIVER, "give"),
})
