-- state only: It lists the skins that the player owns for a recipe. The crafting menu does not show it.
local Widget = require("widgets/widget")

local SkinSelector = Class(Widget, function(self, recipe, owner)
	Widget._ctor(self, "SkinSelector")
	self.recipe, self.owner = recipe, owner
	self.skins_list = self:GetSkinsList()
	self.skins_options = self:GetSkinOptions()
end)

function SkinSelector:GetSkinsList()
	local owned = {}
	for _, skin in ipairs(PREFAB_SKINS[self.recipe.product] or {}) do
		if TheInventory:CheckOwnershipGetLatest(skin) then
			table.insert(owned, { type = "item", item = skin })
		end
	end
	return owned
end

local function option(text, picture)
	return { text = text, image = { GetInventoryItemAtlas(picture .. ".tex"), picture .. ".tex" } }
end

function SkinSelector:GetSkinOptions()
	local options = { option("Default", self.recipe.product) }
	for i, skin in ipairs(self.skins_list) do
		options[i + 1] = option(GetSkinName(skin.item), GetSkinInvIconName(skin.item))
	end
	return options
end

return SkinSelector
