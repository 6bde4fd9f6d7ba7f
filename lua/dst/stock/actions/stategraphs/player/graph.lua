-- state only: The player's states for mounts, boats, fishing, leaps and single characters are a pause of a second.
local basics = require("stategraphs/player/basics")

-- What a player with nothing else to do shows of an event: the state, and its frames.
local GESTURES = {
	equip = { "item_out", 8 },
	unequip = { "item_in", 8 },
	ontalk = { "talk", 45 },
	emote = { "emote", 60 },
	yawn = { "yawn", 45 },
	powerup = { "powerup", 45 },
	powerdown = { "powerdown", 45 },
}

-- Only mods send a player to these. Each takes a second.
local PAUSES = [[
	abandon_ship_pre amulet_rebirth blowdart catchfish combat_leap combat_leap_start combat_lunge combat_lunge_start
	corpse_rebirth dismount electrocute fishing fishing_pre jumpout mount mounted_idle opengift play_horn refuseeat
	reviver_rebirth shave sink use_fan
]]

-- Likewise, only mods push these events. Each leads to a pause of its own name.
local INTERRUPTIONS = [[
	bucked mindcontrolled powerdown_wurt powerup_wurt repelled spooked startled transform_person transform_wereplayer
]]

local function addgesture(states, events, event, name, frames)
	table.insert(states, basics.timed(name, { tags = { "idle", name == "talk" and "talking" or nil }, frames = frames }))
	table.insert(events, EventHandler(event, function(inst, data)
		if inst.sg:HasStateTag("idle") and not data.noanim and not inst.components.locomotor:WantsToMoveForward() then
			inst.sg:GoToState(name, data)
		end
	end))
end

return function(name)
	local states, events, actionhandlers = basics.states(), { basics.onlocomote() }, {}
	require("stategraphs/player/actions")(states, events, actionhandlers)
	require("stategraphs/player/fighting")(states, events, actionhandlers)
	for event, gesture in pairs(GESTURES) do
		addgesture(states, events, event, gesture[1], gesture[2])
	end
	for pause in (PAUSES .. INTERRUPTIONS):gmatch("%S+") do
		table.insert(states, basics.timed(pause, { tags = { "busy" }, frames = 30 }))
	end
	for event in INTERRUPTIONS:gmatch("%S+") do
		table.insert(events, EventHandler(event, function(inst)
			if not IsEntityDead(inst) then
				inst.sg:GoToState(event)
			end
		end))
	end
	return StateGraph(name, states, events, "idle", actionhandlers)
end
