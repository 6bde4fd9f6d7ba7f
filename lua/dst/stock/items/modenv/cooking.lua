-- mod environment: cookerrecipes
local ModEnv = {}

-- The names of the recipes that mods gave each cooker.
cookerrecipes = {}

function ModEnv.AddIngredientValues(_env, ...)
	AddIngredientValues(...)
end

function ModEnv.AddCookerRecipe(_env, cooker, recipe)
	AddCookerRecipe(cooker, recipe, true)
	cookerrecipes[cooker] = cookerrecipes[cooker] or {}
	table.insert(cookerrecipes[cooker], recipe.name)
end

return ModEnv
