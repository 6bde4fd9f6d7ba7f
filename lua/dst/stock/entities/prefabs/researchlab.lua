-- prefabs: researchlab researchlab2
local structure = require("prefabs/support/structure")

local function machine(name, tree)
	return Prefab(name, function()
		local inst = structure.Create(name, name, "idle", "structure")
		MakeObstaclePhysics(inst, 0.4)
		inst:AddComponent("prototyper").trees = require("techtree").Create(shallowcopy(TUNING.PROTOTYPER_TREES[tree]))
		structure.MakeDemolishable(inst, ACTIONS.HAMMER, 4)
		return inst
	end)
end

return machine("researchlab", "SCIENCEMACHINE"),
	machine("researchlab2", "ALCHEMYMACHINE"),
	MakePlacer("researchlab_placer", "researchlab", "researchlab", "idle"),
	MakePlacer("researchlab2_placer", "researchlab2", "researchlab2", "idle")
