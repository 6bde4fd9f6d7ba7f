local foods = {}

-- `needs` gives the least of each tag or, by name, each ingredient, raw or cooked. `false` forbids it.
local function passes(needs, names, tags)
	for key, least in pairs(needs) do
		local amount = tags[key] or (names[key] or 0) + (names[key .. "_cooked"] or 0)
		if (least and amount < least) or (not least and amount > 0) then
			return false
		end
	end
	return true
end

local function dish(name, foodtype, priority, health, hunger, sanity, days, cooktime, needs)
	foods[name] = {
		name = name, foodtype = foodtype, priority = priority, weight = 1, cooktime = cooktime,
		health = health, hunger = hunger, sanity = sanity, perishtime = days * TUNING.TOTAL_DAY_TIME,
		cookbook_category = "cookpot",
		test = function(_, names, tags) return passes(needs, names, tags) end,
	}
end

local MEAT, VEGGIE, SOME = FOODTYPE.MEAT, FOODTYPE.VEGGIE, 0.25

dish("wetgoop", FOODTYPE.GENERIC, -10, 0, 0, 0, 6, 0.25, {})
dish("meatballs", MEAT, -1, 3, 62.5, 5, 10, 0.75, { meat = SOME, inedible = false })
dish("bonestew", MEAT, 0, 12, 150, 5, 10, 0.75, { meat = 3, inedible = false })
dish("honeyham", MEAT, 2, 30, 75, 5, 15, 2, { honey = 1, meat = 1.75, inedible = false })
dish("perogies", MEAT, 5, 40, 37.5, 5, 20, 1, { egg = 1, meat = SOME, veggie = SOME, inedible = false })
dish("baconeggs", MEAT, 10, 20, 75, 5, 20, 2, { egg = 2, meat = 1.25, veggie = false })
dish("monsterlasagna", MEAT, 10, -20, 37.5, -20, 6, 0.5, { monster = 2, inedible = false })
dish("ratatouille", VEGGIE, 0, 3, 25, 5, 15, 1, { veggie = SOME, meat = false, inedible = false })
dish("jammypreserves", VEGGIE, 0, 3, 37.5, 5, 15, 0.5, { fruit = SOME, meat = false, veggie = false, inedible = false })
dish("dragonpie", VEGGIE, 1, 40, 75, 5, 15, 2, { dragonfruit = 1, meat = false })
dish("butterflymuffin", VEGGIE, 1, 20, 37.5, 5, 15, 2, { butterflywings = 1, veggie = SOME, meat = false })
dish("taffy", FOODTYPE.GOODIES, 10, -3, 25, 15, 15, 2, { sweetener = 3, meat = false })

return foods
