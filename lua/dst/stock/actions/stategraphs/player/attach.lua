-- Gives a player its state graph. Loading that is slow, so it waits until the player has something to do.
local postinits = require("postinits")

-- The events that the stock graph handles.
local HEARD = {
	locomote = true, attacked = true, death = true, knockback = true, toolbroke = true, armorbroke = true,
	freeze = true, knockedout = true, equip = true, unequip = true, ontalk = true, emote = true,
	yawn = true, powerup = true, powerdown = true, bucked = true, mindcontrolled = true, powerdown_wurt = true,
	powerup_wurt = true, repelled = true, spooked = true, startled = true, transform_person = true,
	transform_wereplayer = true,
}

local function build(sg)
	local graph = require("stategraphs/SGwilson")
	local inst, tags, stopped, since = sg.inst, sg.tags, sg.stopped, sg.statestarttime
	StateGraphInstance._ctor(setmetatable(sg, StateGraphInstance), graph, inst)
	sg.currentstate, sg.timelineindex = graph.states.idle, 1
	sg.tags, sg.stopped, sg.statestarttime = tags, stopped, since
	return sg
end

-- All that an idle player is asked on every tick.
local idle = {}

function idle:HasStateTag(tag)
	return self.tags[tag] == true
end

function idle:PushEvent(event, data)
	if HEARD[event] then
		build(self):PushEvent(event, data)
	end
end

local Unbuilt = {
	__index = function(sg, key) return idle[key] or build(sg)[key] end,
	__newindex = function(sg, key, value) build(sg)[key] = value end,
	__tostring = function(sg) return tostring(build(sg)) end,
}

-- A script may have kept one of these from before the graph was built.
for name, method in pairs(idle) do
	idle[name] = function(sg, ...)
		return (getmetatable(sg) == Unbuilt and method or StateGraphInstance[name])(sg, ...)
	end
end

-- A graph that a mod may have changed can hear anything.
local function mayhavechanged()
	return package.loaded["stategraphs/SGwilson"] or package.loaded.stategraphinstance
		or postinits.Has("stategraph", "wilson") or postinits.Has("stategraph part", "wilson")
end

return function(inst)
	if mayhavechanged() then
		inst:SetStateGraph("SGwilson")
		return
	end
	local tags = { idle = true, canrotate = true }
	inst.sg = setmetatable({ inst = inst, tags = tags, stopped = false, statestarttime = GetTime() }, Unbuilt)
	inst:AddTag("idle")
	inst.AnimState:PlayAnimation("idle_loop", true)
end
