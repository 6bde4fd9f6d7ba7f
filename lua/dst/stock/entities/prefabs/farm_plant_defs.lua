-- state only: Crops do not grow on farms. The table lists the game's crops by name, and keeps those that mods add.
local PLANT_DEFS = {}

for name in ([[
	carrot corn potato tomato asparagus eggplant pumpkin watermelon dragonfruit durian garlic onion pepper pomegranate
]]):gmatch("%S+") do
	PLANT_DEFS[name] = {
		prefab = "farm_plant_" .. name, seed = name .. "_seeds", product = name, product_oversized = name .. "_oversized",
		good_seasons = {}, grow_time = {}, moisture = {}, nutrient_consumption = { 0, 0, 0 }, plantregistryinfo = {},
	}
end

return { PLANT_DEFS = PLANT_DEFS }
