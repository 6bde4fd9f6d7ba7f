local ingredients, recipes, cookbook = {}, {}, {}
local cooking = { ingredients = ingredients, recipes = recipes, cookbook_recipes = cookbook }

-- Prefabs that recipes know by another name.
local ALIASES = { cookedmeat = "meat_cooked", cookedsmallmeat = "smallmeat_cooked",
	cookedmonstermeat = "monstermeat_cooked", bird_egg = "egg", bird_egg_cooked = "egg_cooked" }

local function define(name, tags, mark)
	local values = shallowcopy(tags)
	if mark then
		values[mark] = 1
	end
	ingredients[name] = { tags = values }
end

function AddIngredientValues(names, tags, cancook, candry)
	for _, name in pairs(names) do
		define(name, tags)
		if cancook then
			define(name .. "_cooked", tags, "precook")
		end
		if candry then
			define(name .. "_dried", tags, "dried")
		end
	end
end

local function file(registry, shelf, recipe)
	registry[shelf] = registry[shelf] or {}
	registry[shelf][recipe.name] = recipe
end

function AddCookerRecipe(cooker, recipe, ismodded)
	file(recipes, cooker, recipe)
	if ismodded then
		recipe.cookbook_category = "mod"
	end
	if not recipe.no_cookbook then
		file(cookbook, recipe.cookbook_category or "cookpot", recipe)
	end
end

function cooking.GetRecipe(cooker, product)
	return recipes[cooker] and recipes[cooker][product]
end

function IsModCookingProduct(cooker, product)
	local recipe = cooking.GetRecipe(cooker, product)
	return recipe ~= nil and recipe.cookbook_category == "mod"
end

function cooking.HasModCookerFood()
	return cookbook.mod ~= nil
end

function cooking.IsCookingIngredient(prefab)
	return ingredients[ALIASES[prefab] or prefab] ~= nil
end

local function tally(prefabs)
	local names, tags = {}, {}
	for _, prefab in pairs(prefabs) do
		local name = ALIASES[prefab] or prefab
		names[name] = (names[name] or 0) + 1
		for tag, value in pairs(ingredients[name] and ingredients[name].tags or {}) do
			tags[tag] = (tags[tag] or 0) + value
		end
	end
	return names, tags
end

-- Of the recipes that pass, those of the highest priority are drawn by weight.
function cooking.CalculateRecipe(cooker, prefabs)
	local names, tags = tally(prefabs)
	local best, weights = -math.huge, {}
	for name, recipe in pairs(recipes[cooker] or {}) do
		local priority = recipe.priority or 0
		if priority >= best and recipe.test(cooker, names, tags) then
			if priority > best then
				best, weights = priority, {}
			end
			weights[name] = recipe.weight or 1
		end
	end
	if next(weights) then
		local name = weighted_random_choice(weights)
		return name, recipes[cooker][name].cooktime or 1
	end
end

-- What a stewer needs to know of its dish.
function ChooseCookingRecipe(cooker, prefabs)
	local name, cooktime = cooking.CalculateRecipe(cooker, prefabs)
	local recipe = name and cooking.GetRecipe(cooker, name) or {}
	return name and { name = name, cooktime = cooktime, perishtime = recipe.perishtime, stacksize = recipe.stacksize }
end

local function stock(names, ...)
	AddIngredientValues(names:split(" "), ...)
end

stock("pomegranate dragonfruit cave_banana watermelon", { fruit = 1 }, true)
stock("berries berries_juicy fig", { fruit = 0.5 }, true)
stock("durian", { fruit = 1, monster = 1 }, true)
stock("carrot corn pumpkin eggplant cutlichen asparagus onion garlic tomato potato pepper cactus_meat",
	{ veggie = 1 }, true)
stock("red_cap green_cap blue_cap moon_cap kelp", { veggie = 0.5 }, true)
stock("meat", { meat = 1 }, true, true)
stock("monstermeat", { meat = 1, monster = 1 }, true, true)
stock("smallmeat froglegs drumstick batwing", { meat = 0.5 }, true, true)
stock("fishmeat", { meat = 1, fish = 1 }, true)
stock("fishmeat_small", { meat = 0.5, fish = 0.5 }, true)
stock("fish eel", { meat = 0.5, fish = 1 }, true)
stock("egg", { egg = 1 }, true)
stock("tallbirdegg", { egg = 4 }, true)
stock("honey honeycomb", { sweetener = 1 })
stock("butter", { fat = 1, dairy = 1 })
stock("goatmilk", { dairy = 1 })
stock("butterflywings", { decoration = 2 })
stock("ice", { frozen = 1 })
stock("twigs", { inedible = 1 })

for _, recipe in pairs(require("preparedfoods")) do
	for _, cooker in ipairs({ "cookpot", "portablecookpot", "archive_cookpot" }) do
		AddCookerRecipe(cooker, recipe)
	end
end

return cooking
