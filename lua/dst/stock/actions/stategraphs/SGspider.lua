local states = {}
CommonStates.AddIdle(states, nil, "idle")
CommonStates.AddWalkStates(states)
CommonStates.AddRunStates(states, nil, { startrun = "walk_pre", run = "walk_loop", stoprun = "walk_pst" })
CommonStates.AddSleepStates(states)
CommonStates.AddFrozenStates(states)
CommonStates.AddSimpleActionState(states, "eat", "eat", 10 * FRAMES, { "busy" })
CommonStates.AddCombatStates(states, {
	attacktimeline = { FrameEvent(25, function(inst) inst.components.combat:DoAttack(inst.sg.statemem.target) end) },
})

local events = {
	CommonHandlers.OnLocomote(true, true),
	CommonHandlers.OnSleep(),
	CommonHandlers.OnFreeze(),
	CommonHandlers.OnAttack(),
	CommonHandlers.OnAttacked(),
	CommonHandlers.OnDeath(),
}

return StateGraph("spider", states, events, "idle", { ActionHandler(ACTIONS.EAT, "eat") })
