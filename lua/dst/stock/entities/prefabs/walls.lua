-- prefabs: wall_hay wall_hay_item wall_hay_item_placer wall_wood wall_wood_item wall_wood_item_placer
-- prefabs: wall_stone wall_stone_item wall_stone_item_placer
local structure = require("prefabs/support/structure")

local function standincell(wall, pt)
	wall.Transform:SetPosition(math.floor(pt.x) + 0.5, 0, math.floor(pt.z) + 0.5)
end

-- A wall at no health is rubble: it blocks nobody, and can be repaired.
local function showhealth(inst)
	local isbroken = inst.components.health:IsDead()
	inst.Physics:SetActive(not isbroken)
	inst.AnimState:PlayAnimation(isbroken and "broken" or "half")
end

local prefabs = {}

local function define(material, maxhealth, loot)
	local name = "wall_" .. material

	local function wall()
		local inst = structure.Create("wall", name, "half", "wall")
		inst:AddTag("noauradamage")
		MakeObstaclePhysics(inst, 0.5)
		inst:AddComponent("combat")
		local health = inst:AddComponent("health")
		health:SetMaxHealth(maxhealth)
		health:SetCurrentHealth(maxhealth / 2)
		health.nofadeout = true
		health.canheal = false
		inst:ListenForEvent("healthdelta", showhealth)
		inst:AddComponent("repairable").repairmaterial = material
		structure.MakeDemolishable(inst, ACTIONS.HAMMER, 3)
		inst.components.lootdropper:SetLoot({ loot })
		return inst
	end

	local function item()
		local inst = structure.CreateSeed(name, "wallbuilder", DEPLOYMODE.WALL, name, standincell)
		local repairer = inst:AddComponent("repairer")
		repairer.repairmaterial = material
		repairer.healthrepairvalue = maxhealth / 6
		return inst
	end

	table.insert(prefabs, Prefab(name, wall))
	table.insert(prefabs, Prefab(name .. "_item", item))
	table.insert(prefabs, MakePlacer(name .. "_item_placer", "wall", name, "half", false, false, true))
end

define("hay", 100, "cutgrass")
define("wood", 200, "log")
define("stone", 400, "rocks")

return unpack(prefabs)
