local structure = require("prefabs/support/structure")

local function standat(plant, pt)
	plant.Transform:SetPosition(pt.x, 0, pt.z)
end

local function pinecone()
	return structure.CreateSeed("pinecone", "deployedplant", DEPLOYMODE.PLANT, "pinecone_sapling", standat)
end

local function growup(inst)
	standat(SpawnPrefab("evergreen"), inst:GetPosition())
	inst:Remove()
end

local function sapling()
	local inst = structure.Create("pinecone", "pinecone", "idle_planted", "plant")
	structure.MakeDemolishable(inst, ACTIONS.DIG, 1)
	inst.components.lootdropper:SetLoot({ "twigs" })
	inst:AddComponent("timer"):StartTimer("grow", 0.75 * TUNING.TOTAL_DAY_TIME)
	inst:ListenForEvent("timerdone", growup)
	return inst
end

return Prefab("pinecone", pinecone),
	Prefab("pinecone_sapling", sapling),
	MakePlacer("pinecone_placer", "pinecone", "pinecone", "idle_planted")
