AllRecipes = {}
PROTOTYPER_DEFS = {}

local function add(name, level, costs, config)
	local ingredients = {}
	for amount, prefab in costs:gmatch("(%d+) ([%w_]+)") do
		table.insert(ingredients, Ingredient(prefab, tonumber(amount)))
	end
	Recipe2(name, ingredients, level, config)
end

add("axe", TECH.NONE, "1 twigs, 1 flint")
add("pickaxe", TECH.NONE, "2 twigs, 2 flint")
add("hammer", TECH.NONE, "3 twigs, 3 rocks, 6 cutgrass")
add("shovel", TECH.SCIENCE_ONE, "2 twigs, 2 flint")
add("farm_hoe", TECH.SCIENCE_ONE, "2 twigs, 2 flint")
add("pitchfork", TECH.SCIENCE_ONE, "2 twigs, 2 flint")
add("rope", TECH.SCIENCE_ONE, "3 cutgrass")
add("boards", TECH.SCIENCE_ONE, "4 log")
add("cutstone", TECH.SCIENCE_ONE, "3 rocks")
add("spear", TECH.SCIENCE_ONE, "2 twigs, 1 rope, 1 flint")
add("armorgrass", TECH.NONE, "10 cutgrass, 2 twigs")
add("armorwood", TECH.SCIENCE_ONE, "8 log, 2 rope")
add("armormarble", TECH.SCIENCE_TWO, "6 marble, 2 rope")
add("footballhat", TECH.SCIENCE_TWO, "1 pigskin, 1 rope")
add("flowerhat", TECH.NONE, "12 petals")
add("strawhat", TECH.NONE, "12 cutgrass")
add("backpack", TECH.SCIENCE_ONE, "4 cutgrass, 4 twigs")
add("goldenaxe", TECH.SCIENCE_TWO, "4 twigs, 2 goldnugget")
add("goldenpickaxe", TECH.SCIENCE_TWO, "4 twigs, 2 goldnugget")
add("goldenshovel", TECH.SCIENCE_TWO, "4 twigs, 2 goldnugget")
add("nightsword", TECH.MAGIC_THREE, "5 nightmarefuel, 1 livinglog")
add("papyrus", TECH.SCIENCE_ONE, "4 cutreeds")
add("transistor", TECH.SCIENCE_ONE, "2 goldnugget, 1 cutstone")
add("trap_teeth", TECH.SCIENCE_TWO, "1 log, 1 rope, 1 houndstooth")
add("wall_hay_item", TECH.SCIENCE_ONE, "4 cutgrass, 2 twigs", { numtogive = 4 })
add("wall_wood_item", TECH.SCIENCE_ONE, "2 boards, 1 rope", { numtogive = 8 })
add("wall_stone_item", TECH.SCIENCE_TWO, "2 cutstone", { numtogive = 6 })
add("treasurechest", TECH.SCIENCE_ONE, "3 boards", { placer = "treasurechest_placer", min_spacing = 1 })
add("researchlab", TECH.NONE, "1 goldnugget, 4 log, 4 rocks", { placer = "researchlab_placer", min_spacing = 2 })
add("researchlab2", TECH.SCIENCE_ONE, "4 boards, 2 cutstone, 2 transistor",
	{ placer = "researchlab2_placer", min_spacing = 2 })
