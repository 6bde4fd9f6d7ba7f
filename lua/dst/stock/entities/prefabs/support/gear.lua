-- What weapons, tools and armour share.

local gear = {}

local SYMBOLS = { hands = "swap_object", body = "swap_body", head = "swap_hat" }

-- Shows the item on its owner while it is equipped. `onowner` gets the item and the new owner, or nil.
function gear.MakeEquippable(inst, slot, onowner)
	local function setowner(holder, owner)
		local art, symbol = holder.AnimState, SYMBOLS[slot]
		if art and owner then
			art:OverrideSymbol(symbol, inst.AnimState:GetBuild(), symbol)
		elseif art then
			art:ClearOverrideSymbol(symbol)
		end
		if onowner then
			onowner(inst, owner)
		end
	end

	local equippable = inst:AddComponent("equippable")
	equippable.equipslot = slot
	equippable:SetOnEquip(function(_, owner) setowner(owner, owner) end)
	equippable:SetOnUnequip(function(_, owner) setowner(owner, nil) end)
	return equippable
end

-- Moves a set of listeners from one entity to another; either may be nil.
function gear.MoveListeners(inst, listeners, from, to)
	for event, listener in pairs(listeners) do
		if from then
			inst:RemoveEventCallback(event, listener, from)
		end
		if to then
			inst:ListenForEvent(event, listener, to)
		end
	end
end

function gear.GetEquipped(owner, slot)
	return owner and owner.components.inventory and owner.components.inventory:GetEquippedItem(slot)
end

function gear.ShowBroken(inst, isbroken)
	inst:AddOrRemoveTag("broken", isbroken)
	inst.AnimState:PlayAnimation(isbroken and "broken" or "idle")
	inst.components.inspectable.nameoverride = isbroken and "BROKEN_FORGEDITEM" or nil
end

return gear
