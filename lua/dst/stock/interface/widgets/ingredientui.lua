local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- An ingredient's picture, with how many the player has and needs.
local IngredientUI = Class(Widget, function(self, atlas, image, needed, found, enough, name, owner, recipe_type)
	Widget._ctor(self, "IngredientUI")
	self.has_enough, self.owner, self.recipe_type = enough, owner, recipe_type
	parts.add(self, self, "image", "bg")
	self.ing = self:AddChild(Image(atlas, image))
	self.quant = needed and parts.text(self, SMALLNUMBERFONT, 24, found and found .. "/" .. needed or tostring(needed))
	self:SetTooltip(name)
end)

return IngredientUI
