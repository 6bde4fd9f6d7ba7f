local basics = require("stategraphs/player/basics")

return function(name)
	local states = basics.states()
	table.insert(states, basics.timed("haunt_pre", { anim = "dissipate", frames = 15, atend = true }))
	return StateGraph(name, states, { basics.onlocomote() }, "idle", {
		ActionHandler(ACTIONS.HAUNT, "haunt_pre"),
		ActionHandler(ACTIONS.JUMPIN, "haunt_pre"),
	})
end
