local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- Knows the state of each recipe for the owner. The list is worked out when the menu opens or is asked.
local CraftingMenuHUD = Class(Widget, function(self, owner, isleft)
	Widget._ctor(self, "CraftingMenuHUD")
	self.owner, self.is_left_aligned, self.is_open, self.valid_recipes = owner, isleft, false, {}
	parts.add(self, self, "widget", "ui_root")
	parts.add(self, self.ui_root, "widget", "pinbar")
	self.pinbar.pin_slots = {}
	self.craftingmenu = parts.hidden(self.ui_root, require("widgets/redux/craftingmenu_widget")(owner, self))
	for event in ("itemget itemlose stacksizechange unlockrecipe techtreechange refreshcrafting"):gmatch("%S+") do
		parts.listen(self, owner, { [event] = "UpdateRecipes" })
	end
	self:UpdateRecipes()
	self:StartUpdating()
end)

methods.getters(CraftingMenuHUD, { IsCraftingOpen = "is_open", NeedsToUpdate = "needtoupdate" })

function CraftingMenuHUD:UpdateRecipes()
	self.needtoupdate = true
end

function CraftingMenuHUD:RebuildRecipes()
	local builder = self.owner.replica.builder
	self.needtoupdate = false
	for name, recipe in pairs(builder and AllRecipes or {}) do
		local state = builder:IsBuildBuffered(name) and "buffered"
			or not builder:CanLearn(name) and "hide"
			or not builder:KnowsRecipe(recipe) and "hint"
			or builder:HasIngredients(recipe) and "has_ingredients"
			or "no_ingredients"
		local possible = state == "buffered" or state == "has_ingredients"
		self.valid_recipes[name] = { recipe = recipe, meta = { build_state = state, can_build = possible } }
	end
end

function CraftingMenuHUD:GetRecipeState(name)
	if self.needtoupdate then
		self:RebuildRecipes()
	end
	return self.valid_recipes[name]
end

function CraftingMenuHUD:OnUpdate()
	if self.is_open and self.needtoupdate then
		self:RebuildRecipes()
		self.craftingmenu:Refresh()
	end
end

function CraftingMenuHUD:Open()
	self.is_open, self.needtoupdate = true, true
	self.craftingmenu:Show()
	self:OnUpdate()
end

function CraftingMenuHUD:Close()
	self.is_open = false
	self.craftingmenu:Hide()
end

return CraftingMenuHUD
