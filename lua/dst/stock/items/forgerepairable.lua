FORGEMATERIALS = { LUNARPLANT = "lunarplant", VOIDCLOTH = "voidcloth", WAGPUNKBITS = "wagpunk_bits" }

local function pocket(inst)
	local equippable, item = inst.components.equippable, inst.components.inventoryitem
	local inventory = item and item.owner and item.owner.components.inventory
	if inventory and equippable and equippable:IsEquipped() then
		local unequipped = inventory:Unequip(equippable.equipslot)
		if unequipped then
			inventory:GiveItem(unequipped)
		end
	end
end

-- Call it after adding the item's armor, finiteuses or fueled: it takes over what happens when that runs out.
function MakeForgeRepairable(inst, material, onbroken, onrepaired)
	local function onfinished()
		pocket(inst)
		if onbroken then
			onbroken(inst)
		end
	end

	local components = inst.components
	if components.armor then
		components.armor:SetKeepOnFinished(true)
		components.armor:SetOnFinished(onfinished)
	elseif components.finiteuses then
		components.finiteuses:SetOnFinished(onfinished)
	elseif components.fueled then
		components.fueled:SetDepletedFn(onfinished)
	end

	local forgerepairable = inst:AddComponent("forgerepairable")
	forgerepairable:SetRepairMaterial(material)
	forgerepairable:SetOnRepaired(onrepaired)
end
