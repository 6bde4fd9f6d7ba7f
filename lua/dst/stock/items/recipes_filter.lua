CRAFTING_FILTER_DEFS = {}
CRAFTING_FILTERS = {}

local STOCK = {
	TOOLS = { "axe", "pickaxe", "shovel", "hammer", "pitchfork" },
	PROTOTYPERS = { "researchlab", "researchlab2" },
	REFINE = { "rope", "boards", "cutstone" },
	WEAPONS = { "spear", "trap_teeth" },
	ARMOUR = { "armorgrass", "armorwood" },
	GARDENING = { "farm_hoe" },
	CONTAINERS = { "treasurechest" },
	STRUCTURES = { "treasurechest", "wall_hay_item", "wall_wood_item", "wall_stone_item" },
}

local NAMES = [[FAVORITES CRAFTING_STATION SPECIAL_EVENT MODS CHARACTER TOOLS LIGHT PROTOTYPERS REFINE WEAPONS ARMOUR
	CLOTHING RESTORATION MAGIC DECOR STRUCTURES CONTAINERS COOKING GARDENING FISHING SEAFARING RIDING WINTER SUMMER
	RAIN EVERYTHING]]

for name in NAMES:gmatch("%S+") do
	local recipes = STOCK[name] or {}
	CRAFTING_FILTERS[name] = {
		name = name,
		atlas = "images/crafting_menu_icons.xml",
		image = "filter_" .. name:lower() .. ".tex",
		recipes = recipes,
		default_sort_values = table.invert(recipes),
	}
	table.insert(CRAFTING_FILTER_DEFS, CRAFTING_FILTERS[name])
end
