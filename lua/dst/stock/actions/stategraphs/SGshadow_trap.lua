-- Plays an animation, and then goes on to `following`.
local function passing(name, tags, following, onenter)
	return State({
		name = name,
		tags = tags,
		onenter = function(inst)
			inst.AnimState:PlayAnimation(name)
			if onenter then
				onenter(inst)
			end
		end,
		events = {
			EventHandler("animover", function(inst) inst.sg:GoToState(following) end),
		},
	})
end

local function lasting(name, tags, onenter)
	return State({
		name = name,
		tags = tags,
		onenter = function(inst)
			inst.AnimState:PlayAnimation(name, onenter == nil)
			if onenter then
				onenter(inst)
			end
		end,
	})
end

local function windup(inst)
	inst:EnableGroundFX(true)
	inst:EnableTargetFX(true)
end

local function vanish(inst, delay)
	inst:AddTag("NOBLOCK")
	inst.persists = false
	inst:EnableGroundFX(false)
	inst:EnableTargetFX(false)
	inst:DoTaskInTime(delay, inst.Remove)
end

return StateGraph("shadow_trap", {
	passing("spawn", {}, "idle"),
	lasting("idle", { "canactivate" }),
	passing("near_idle_pre", { "canactivate", "near" }, "near_idle"),
	lasting("near_idle", { "canactivate", "near" }),
	passing("near_idle_pst", { "canactivate" }, "idle"),
	passing("activate", { "activated" }, "activating_loop", windup),
	passing("activating_loop", { "activated" }, "trigger"),
	lasting("trigger", { "activated" }, function(inst)
		vanish(inst, 46 * FRAMES)
		inst:Burst()
	end),
	lasting("dispell", { "activated" }, function(inst) vanish(inst, 1) end),
}, {}, "spawn")
