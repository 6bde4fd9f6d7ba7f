local build = { NONE = {} }

function build.isdead(inst)
	return inst.components.health ~= nil and inst.components.health:IsDead()
end

-- A handler that goes to a state: the one named, or the one that a function gives, if any.
function build.transition(event, state)
	return EventHandler(event, function(inst, data)
		local name = FunctionOrValue(state, inst, data)
		if name then
			inst.sg:GoToState(name, data)
		end
	end)
end

local function start(inst, def)
	local locomotor = inst.components.locomotor
	if locomotor then
		locomotor[def.move or "StopMoving"](locomotor)
	end
	local anim = FunctionOrValue(def.anim, inst)
	if anim and FunctionOrValue(def.queued, inst) then
		inst.AnimState:PushAnimation(anim, false)
	elseif anim then
		inst.AnimState:PlayAnimation(anim, def.loop)
	end
end

-- Adds a state that stands still (or calls the locomotor's method `move`) and plays `anim`. It goes to `after`
-- when that ends, and `on` maps other events to states. The other fields are a State's.
function build.add(states, name, tags, def)
	local events = {}
	if def.after then
		events[1] = build.transition("animover", function(inst)
			return (def.loop or inst.AnimState:AnimDone()) and FunctionOrValue(def.after, inst)
		end)
	end
	for event, state in pairs(def.on or build.NONE) do
		table.insert(events, build.transition(event, state))
	end
	table.insert(states, State({
		name = name,
		tags = tags,
		events = events,
		timeline = def.timeline,
		onupdate = def.onupdate,
		ontimeout = def.ontimeout,
		onexit = def.onexit,
		onenter = function(inst, params)
			start(inst, def)
			if def.onenter then
				def.onenter(inst, params)
			end
		end,
	}))
end

return build
