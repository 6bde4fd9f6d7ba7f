local trees = require("prefabs/skilltree_defs").SKILLTREE_DEFS

-- These need no tree: any character may have them.
local STOCK_SKILLS = {
	wathgrithr_arsenal_shield_1 = {
		onactivate = function(inst) inst:AddTag("wathgrithrshielduser") end,
		ondeactivate = function(inst) inst:RemoveTag("wathgrithrshielduser") end,
	},
}

-- For `skilltreeupdater`. `hook` is "onactivate" or "ondeactivate".
function RunSkillHook(inst, skill, hook)
	local tree = inst.prefab and trees[inst.prefab]
	local def = tree and tree[skill] or STOCK_SKILLS[skill]
	if def and def[hook] then
		def[hook](inst)
	end
end
