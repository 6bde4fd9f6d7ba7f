-- What each skill does to the player who has it, for `skilltreeupdater`.
SKILL_HOOKS = {
	wathgrithr_arsenal_shield_1 = {
		onactivate = function(inst) inst:AddTag("wathgrithrshielduser") end,
		ondeactivate = function(inst) inst:RemoveTag("wathgrithrshielduser") end,
	},
}
