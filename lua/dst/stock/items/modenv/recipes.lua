local postinits = require("postinits")

local ModEnv = {}

postinits.DefineKind("recipe", function(name) return name == "" or AllRecipes[name] ~= nil end)

local function file(name, filtername)
	local filter = CRAFTING_FILTERS[filtername]
	if filter and not filter.default_sort_values[name] then
		table.insert(filter.recipes, name)
		filter.default_sort_values[name] = #filter.recipes
	end
end

local function register(recipe, home, filters)
	recipe:SetModRPCID()
	file(recipe.name, home)
	for _, filter in ipairs(filters or {}) do
		file(recipe.name, filter)
	end
	return recipe
end

local function deprecated(env, old, new)
	env.moderror(old .. " is deprecated: use " .. new)
end

function ModEnv.AddRecipe2(env, name, ingredients, level, config, filters)
	local recipe = Recipe2(name, ingredients, level, config)
	return register(recipe, recipe.nounlock and "CRAFTING_STATION" or "MODS", filters)
end

function ModEnv.AddCharacterRecipe(env, name, ingredients, level, config, filters)
	local recipe = Recipe2(name, ingredients, level, config)
	return register(recipe, (recipe.builder_tag or recipe.builder_skill) and "CHARACTER" or "MODS", filters)
end

function ModEnv.AddRecipe(env, ...)
	deprecated(env, "AddRecipe", "AddRecipe2")
	local recipe = Recipe(...)
	return register(recipe, recipe.builder_tag and "CHARACTER" or recipe.nounlock and "CRAFTING_STATION" or "MODS")
end

function ModEnv.Recipe(env, ...)
	return ModEnv.AddRecipe(env, ...)
end

function ModEnv.AddRecipeTab(env, name, sort, atlas, icon, owner_tag, station)
	deprecated(env, "AddRecipeTab", "AddRecipeFilter")
	local tab = {
		str = name, sort = sort, icon_atlas = atlas, icon = icon, owner_tag = owner_tag, crafting_station = station,
	}
	CUSTOM_RECIPETABS[name] = tab
	STRINGS.TABS[name] = STRINGS.TABS[name] or name
	return tab
end

function ModEnv.AddDeconstructRecipe(env, name, ingredients)
	return DeconstructRecipe(name, ingredients)
end

function ModEnv.AddPrototyperDef(env, prefab, def)
	if prefab then
		PROTOTYPER_DEFS[prefab] = def
	end
end

function ModEnv.AddRecipeFilter(env, def, index)
	if type(def) ~= "table" or type(def.name) ~= "string" or not def.atlas or not def.image then
		return env.moderror("AddRecipeFilter needs a table with a name, an atlas and an image")
	end
	def.name = def.name:upper()
	def.recipes, def.default_sort_values = {}, {}
	CRAFTING_FILTERS[def.name] = def
	table.insert(CRAFTING_FILTER_DEFS, math.clamp(index or math.huge, 1, #CRAFTING_FILTER_DEFS + 1), def)
end

function ModEnv.AddRecipeToFilter(env, name, filter)
	file(name, filter)
end

function ModEnv.RemoveRecipeFromFilter(env, name, filtername)
	local filter = CRAFTING_FILTERS[filtername]
	if filter and filter.default_sort_values[name] then
		table.removearrayvalue(filter.recipes, name)
		filter.default_sort_values = table.invert(filter.recipes)
	end
end

-- It is listed, though it never runs again, so that a hook on a missing recipe is reported.
function ModEnv.AddRecipePostInit(env, name, fn)
	postinits.Add(env, "recipe", name, fn)
	if AllRecipes[name] then
		fn(AllRecipes[name])
	end
end

function ModEnv.AddRecipePostInitAny(env, fn)
	for _, recipe in pairs(shallowcopy(AllRecipes)) do
		fn(recipe)
	end
	postinits.Add(env, "recipe", "", fn)
end

return ModEnv
