-- prefabs: log boards twigs cutgrass cutreeds rope papyrus charcoal ash livinglog rocks cutstone flint nitre marble
-- prefabs: goldnugget thulecite thulecite_pieces moonrocknugget moonglass dreadstone gears transistor nightmarefuel
-- prefabs: horrorfuel voidcloth redgem bluegem purplegem greengem orangegem yellowgem silk pigskin houndstooth
-- prefabs: boneshard stinger beardhair beefalowool tentaclespots feather_crow feather_robin feather_robin_winter
local parts = require("prefabs/support/parts")

-- `stack` and `fuel` name figures in TUNING. What is fuel burns, unless it is of another `fueltype`.
-- `mends` is a material, then the health and the work that one item restores.
local RESOURCES = {
	log = { stack = "MED", fuel = "MED", mends = { MATERIALS.WOOD, 25, 1 } },
	boards = { stack = "LARGE", fuel = "LARGE", mends = { MATERIALS.WOOD, 50, 2 } },
	livinglog = { stack = "MED", fuel = "MED" },
	twigs = { fuel = "SMALL" },
	cutgrass = { fuel = "SMALL", mends = { MATERIALS.HAY, 5, 0 } },
	cutreeds = { fuel = "SMALL" },
	rope = { stack = "MED", fuel = "MED" },
	papyrus = { fuel = "SMALL" },
	charcoal = { fuel = "MED" },
	beardhair = { fuel = "MED" },
	beefalowool = { fuel = "MED" },
	feather_crow = { fuel = "TINY" },
	feather_robin = { fuel = "TINY" },
	feather_robin_winter = { fuel = "TINY" },
	nightmarefuel = { fuel = "LARGE", fueltype = FUELTYPE.NIGHTMARE },
	horrorfuel = { fuel = "LARGE", times = 2, fueltype = FUELTYPE.NIGHTMARE },
	nitre = { fuel = "LARGE", fueltype = FUELTYPE.CHEMICAL, sinks = true },
	rocks = { sinks = true, mends = { MATERIALS.STONE, 50 / 3, 1 } },
	cutstone = { stack = "LARGE", sinks = true, mends = { MATERIALS.STONE, 50, 3 } },
	thulecite = { stack = "MED", sinks = true },
	goldnugget = { stack = "MED", sinks = true },
	gears = { stack = "MED", sinks = true },
	transistor = { stack = "MED", sinks = true },
	tentaclespots = { stack = "MED" },
}
for name in ("flint marble thulecite_pieces moonrocknugget moonglass dreadstone"):gmatch("%S+") do
	RESOURCES[name] = { sinks = true }
end
for name in ("red blue purple green orange yellow"):gmatch("%S+") do
	RESOURCES[name .. "gem"] = { tag = "gem" }
end
for name in ("ash voidcloth silk pigskin houndstooth boneshard stinger"):gmatch("%S+") do
	RESOURCES[name] = {}
end

local function build(name, def)
	local inst = parts.Item(name, "idle", def.tag)
	inst.components.inventoryitem:SetSinks(def.sinks)
	inst:AddComponent("stackable").maxsize = TUNING["STACK_SIZE_" .. (def.stack or "SMALL") .. "ITEM"]
	inst:AddComponent("tradable")
	if def.fuel then
		local fuel = inst:AddComponent("fuel")
		fuel.fuelvalue = TUNING[def.fuel .. "_FUEL"] * (def.times or 1)
		fuel.fueltype = def.fueltype or FUELTYPE.BURNABLE
		if def.fueltype == nil then
			MakeSmallBurnable(inst, TUNING[def.fuel .. "_BURNTIME"])
			MakeSmallPropagator(inst)
		end
	end
	if def.mends then
		local repairer = inst:AddComponent("repairer")
		repairer.repairmaterial, repairer.healthrepairvalue, repairer.workrepairvalue = unpack(def.mends)
	end
	MakeHauntableLaunch(inst)
	return inst
end

local prefabs = {}
for name, def in sorted_pairs(RESOURCES) do
	table.insert(prefabs, Prefab(name, function() return build(name, def) end))
end
return unpack(prefabs)
