-- prefabs: berries berries_cooked carrot carrot_cooked meat cookedmeat meat_dried smallmeat cookedsmallmeat
-- prefabs: monstermeat cookedmonstermeat honey seeds spoiled_food wetgoop meatballs bonestew honeyham perogies
-- prefabs: baconeggs monsterlasagna ratatouille jammypreserves dragonpie butterflymuffin taffy
-- prefabs: corn pumpkin eggplant asparagus onion garlic tomato potato pepper watermelon dragonfruit pomegranate
-- prefabs: red_cap green_cap blue_cap petals bird_egg fishmeat froglegs drumstick butter ice
local parts = require("prefabs/support/parts")

local prefabs = {}

local function define(name, food)
	table.insert(prefabs, Prefab(name, function()
		local inst = parts.Item(name, "idle", food.tag)
		local edible = inst:AddComponent("edible")
		edible.foodtype = food.foodtype
		edible.healthvalue, edible.hungervalue, edible.sanityvalue = food.health, food.hunger, food.sanity
		inst:AddComponent("stackable").maxsize = TUNING.STACK_SIZE_SMALLITEM
		inst:AddComponent("tradable")
		inst:AddComponent("bait")
		if food.perishtime then
			local perishable = inst:AddComponent("perishable")
			perishable.onperishreplacement = "spoiled_food"
			perishable:SetPerishTime(food.perishtime)
			perishable:StartPerishing()
		end
		if food.cooked then
			inst:AddComponent("cookable").product = food.cooked
		end
		if food.dried then
			inst:AddComponent("dryable"):SetProduct(food.dried)
			inst.components.dryable:SetDryTime(TUNING.DRY_MED)
		end
		MakeHauntableLaunchAndPerish(inst)
		return inst
	end))
end

local function plain(name, foodtype, health, hunger, sanity, days, food)
	food = food or {}
	food.foodtype, food.health, food.hunger, food.sanity = foodtype, health, hunger, sanity
	food.perishtime = days and days * TUNING.TOTAL_DAY_TIME
	define(name, food)
end

local MEAT, VEGGIE = FOODTYPE.MEAT, FOODTYPE.VEGGIE

plain("berries", VEGGIE, 0, 9.375, 0, 6, { cooked = "berries_cooked" })
plain("berries_cooked", VEGGIE, 1, 12.5, 0, 3)
plain("carrot", VEGGIE, 1, 12.5, 0, 10, { cooked = "carrot_cooked" })
plain("carrot_cooked", VEGGIE, 3, 12.5, 0, 6)
plain("meat", MEAT, 1, 25, -10, 6, { cooked = "cookedmeat", dried = "meat_dried", tag = "rawmeat" })
plain("cookedmeat", MEAT, 3, 25, 0, 10)
plain("meat_dried", MEAT, 20, 25, 15, 20)
plain("smallmeat", MEAT, 0, 12.5, -10, 6, { cooked = "cookedsmallmeat", tag = "rawmeat" })
plain("cookedsmallmeat", MEAT, 1, 12.5, 0, 10)
plain("monstermeat", MEAT, -20, 18.75, -15, 6, { cooked = "cookedmonstermeat", tag = "monstermeat" })
plain("cookedmonstermeat", MEAT, -3, 18.75, -10, 15, { tag = "monstermeat" })
plain("corn", VEGGIE, 3, 25, 0, 10)
plain("pumpkin", VEGGIE, 3, 37.5, 0, 10)
plain("eggplant", VEGGIE, 8, 25, 0, 10)
plain("asparagus", VEGGIE, 3, 12.5, 0, 6)
plain("onion", VEGGIE, 0, 9.375, -10, 15)
plain("garlic", VEGGIE, 0, 9.375, -10, 15)
plain("tomato", VEGGIE, 3, 12.5, 0, 6)
plain("potato", VEGGIE, -3, 12.5, -5, 10)
plain("pepper", VEGGIE, -20, 9.375, -15, 15)
plain("watermelon", VEGGIE, 3, 12.5, 5, 6)
plain("dragonfruit", VEGGIE, 3, 9.375, 0, 6)
plain("pomegranate", VEGGIE, 3, 9.375, 0, 6)
plain("red_cap", VEGGIE, -20, 12.5, 0, 10)
plain("green_cap", VEGGIE, 0, 12.5, -50, 10)
plain("blue_cap", VEGGIE, 20, 12.5, -15, 10)
plain("petals", VEGGIE, 1, 0, 0, 6)
plain("bird_egg", MEAT, 0, 9.375, 0, 10)
plain("fishmeat", MEAT, 8, 25, 0, 3)
plain("froglegs", MEAT, 0, 12.5, -10, 6)
plain("drumstick", MEAT, 0, 12.5, -10, 6)
plain("butter", FOODTYPE.GENERIC, 40, 25, 0, 40)
plain("ice", FOODTYPE.GENERIC, 0.5, 2.34375, 0, 3)
plain("honey", FOODTYPE.GENERIC, 3, 9.375, 0, 40)
plain("seeds", FOODTYPE.SEEDS, 0, 4.6875, 0, 40)
plain("spoiled_food", FOODTYPE.GENERIC, -1, -10, 0)

for name, recipe in pairs(require("preparedfoods")) do
	define(name, setmetatable({ tag = "preparedfood" }, { __index = recipe }))
end

return unpack(prefabs)
