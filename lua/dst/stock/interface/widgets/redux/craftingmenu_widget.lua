local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- The recipes that pass the chosen filter and the search. It has no grid of icons.
local CraftingMenuWidget = Class(Widget, function(self, owner, hud)
	Widget._ctor(self, "CraftingMenuWidget")
	self.owner, self.crafting_hud, self.search_text = owner, hud, ""
	self.filtered_recipes, self.filter_buttons = {}, {}
	parts.add(self, self, "widget", "root frame filter_panel details_root")
end)

methods.hooks(CraftingMenuWidget, "UpdateFilterButtons")

function CraftingMenuWidget:IsRecipeValidForSearch(name)
	return (STRINGS.NAMES[name:upper()] or name):lower():find(self.search_text, 1, true) ~= nil
end

function CraftingMenuWidget:ApplyFilters()
	local filter = self.current_filter_name and CRAFTING_FILTERS[self.current_filter_name]
	local listed = filter and type(filter.recipes) == "table" and table.invert(filter.recipes)
	self.filtered_recipes = {}
	for name, data in pairs(self.crafting_hud.valid_recipes) do
		if data.meta.build_state ~= "hide" and (not listed or listed[name]) and self:IsRecipeValidForSearch(name) then
			table.insert(self.filtered_recipes, data)
		end
	end
end

function CraftingMenuWidget:Refresh()
	self:UpdateFilterButtons()
	self:ApplyFilters()
end

function CraftingMenuWidget:SelectFilter(name)
	self.current_filter_name = name
	self:ApplyFilters()
end

-- `data` is the chosen recipe's state, as `GetRecipeState` gives it.
function CraftingMenuWidget:PopulateRecipeDetailPanel(data)
	self.details_root.data = data
end

function CraftingMenuWidget:SetSearchText(text)
	self.search_text = text:lower()
	self:ApplyFilters()
end

return CraftingMenuWidget
