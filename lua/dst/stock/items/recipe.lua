local postinits = require("postinits")

BUILDMODE = { NONE = 0, LAND = 1, WATER = 2 }
AllBuilderTaggedRecipes = {}

local function listfor(recipe, ingredient)
	return IsCharacterIngredient(ingredient.type) and recipe.character_ingredients
		or IsTechIngredient(ingredient.type) and recipe.tech_ingredients
		or recipe.ingredients
end

-- `placer` may also be a table of further fields. A recipe replaces any earlier one of its name.
Recipe = Class(function(self, name, ingredients, tab, level, placer, min_spacing, nounlock, numtogive, builder_tag,
		atlas, image, testfn, product, build_mode, build_distance)
	if type(name) ~= "string" or type(ingredients) ~= "table" then
		error("a recipe needs a name and a list of ingredients", 3)
	end
	if type(placer) == "table" then
		for field, value in pairs(placer) do
			self[field] = value
		end
	else
		self.placer = placer or nil
	end
	self.name = name
	self.tab = tab
	self.level = require("techtree").Create(shallowcopy(level or {}))
	self.min_spacing = min_spacing or self.min_spacing or 3.2
	self.nounlock = nounlock or self.nounlock or false
	self.numtogive = numtogive or self.numtogive or 1
	self.builder_tag = builder_tag or self.builder_tag
	self.testfn = testfn or self.testfn
	self.product = product or self.product or name
	self.build_mode = build_mode or self.build_mode or BUILDMODE.LAND
	self.build_distance = build_distance or self.build_distance or 1
	self.atlas = atlas or self.atlas
	image = image or self.image
	self.imagefn = type(image) == "function" and image or nil
	self.image = not self.imagefn and image or self.product .. ".tex"
	self.is_deconstruction_recipe = self.is_deconstruction_recipe or false

	self.ingredients, self.character_ingredients, self.tech_ingredients = {}, {}, {}
	for _, ingredient in pairs(ingredients) do
		table.insert(listfor(self, ingredient), ingredient)
	end

	local replaced = AllRecipes[name]
	self.sortkey = replaced and replaced.sortkey or table.count(AllRecipes)
	self.rpc_id = self.sortkey
	AllRecipes[name] = self
	AllBuilderTaggedRecipes[name] = self.builder_tag or self.builder_skill
	postinits.Run("recipe", "", self)
end)

function Recipe:GetAtlas()
	return self.atlas or GetInventoryItemAtlas(self.image)
end

function Recipe:SetModRPCID()
	self.rpc_id = hash(self.name)
end

Recipe2 = Class(Recipe, function(self, name, ingredients, level, config)
	Recipe._ctor(self, name, ingredients, nil, level, config)
end)

DeconstructRecipe = Class(Recipe, function(self, name, ingredients, config)
	self.is_deconstruction_recipe = true
	Recipe._ctor(self, name, ingredients, nil, nil, config, nil, true)
end)

function GetValidRecipe(name)
	local recipe = AllRecipes[name]
	return recipe and not recipe.is_deconstruction_recipe and recipe or nil
end

function IsRecipeValid(name)
	return GetValidRecipe(name) ~= nil
end

function CanPrototypeRecipe(needed, levels)
	for tree, level in pairs(needed) do
		if (levels[tree] or 0) < level then
			return false
		end
	end
	return true
end

function RemoveAllRecipes()
	for name in pairs(AllRecipes) do
		AllRecipes[name], AllBuilderTaggedRecipes[name] = nil, nil
	end
end

-- What a click on a recipe in a crafting menu does.
function DoRecipeClick(owner, recipe, skin)
	local builder = owner.replica.builder
	if not recipe.placer then
		return builder:MakeRecipeFromMenu(recipe, skin)
	end
	builder:BufferBuild(recipe.name)
	if builder:IsBuildBuffered(recipe.name) then
		owner.components.playercontroller:StartBuildPlacementMode(recipe, skin)
	end
end
