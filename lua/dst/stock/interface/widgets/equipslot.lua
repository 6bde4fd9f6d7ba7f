local ItemSlot = require("widgets/itemslot")

local EquipSlot = Class(ItemSlot, function(self, equipslot, atlas, texture, owner)
	ItemSlot._ctor(self, atlas, texture, owner)
	self.equipslot = equipslot
end)

-- Equips what is on the cursor if it goes here; an empty cursor picks up what is equipped.
function EquipSlot:Click()
	local inventory = self.owner.components.inventory
	local held = inventory:GetActiveItem()
	if held and held.components.equippable and held.components.equippable.equipslot == self.equipslot then
		inventory:Equip(held, true)
	elseif self.tile and not held then
		inventory:GiveActiveItem(inventory:Unequip(self.equipslot))
	end
end

return EquipSlot
