-- prefabs: researchlab researchlab2
local structure = require("prefabs/support/structure")

local function machine(name, level)
	return Prefab(name, function()
		local inst = structure.Create(name, name, "idle", "structure")
		MakeObstaclePhysics(inst, 0.4)
		inst:AddComponent("prototyper").trees = require("techtree").Create({ SCIENCE = level, MAGIC = 1 })
		structure.MakeDemolishable(inst, ACTIONS.HAMMER, 4)
		return inst
	end)
end

return machine("researchlab", 1),
	machine("researchlab2", 2),
	MakePlacer("researchlab_placer", "researchlab", "researchlab", "idle"),
	MakePlacer("researchlab2_placer", "researchlab2", "researchlab2", "idle")
