-- mod environment: Ingredient

TECH_INGREDIENT = { SCULPTING = "sculpting_material" }

Ingredient = Class(function(self, kind, amount, atlas, deconstruct, image)
	self.type = kind
	self.amount = amount
	self.atlas = atlas
	self.deconstruct = deconstruct
	self.image = image
end)

function Ingredient:GetImage()
	return self.image or self.type .. ".tex"
end

function Ingredient:GetAtlas()
	return self.atlas or GetInventoryItemAtlas(self:GetImage())
end

function IsCharacterIngredient(kind)
	return table.contains(CHARACTER_INGREDIENT, kind)
end

function IsTechIngredient(kind)
	return table.contains(TECH_INGREDIENT, kind)
end
