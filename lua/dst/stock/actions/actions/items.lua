-- Carrying, giving and using up. Each function gives whether it worked, and perhaps why not.
local component = require("actions/component")

local fns = {}

function fns.PICKUP(act)
	local item, inventory = act.target, act.doer.components.inventory
	local carried, burnable = component(item, "inventoryitem"), component(item, "burnable")
	if not (inventory and carried) or item:IsInLimbo() or (burnable and burnable:IsBurning())
		or not (carried.canbepickedup or (carried.canbepickedupalive and not act.doer:HasTag("player"))) then
		return false
	end
	act.doer:PushEvent("onpickupitem", { item = item })
	local equippable = item.components.equippable
	-- What cannot be pocketed is worn at once, and so is what fills an empty slot.
	local wear = equippable and not equippable:IsRestricted(act.doer)
		and (not carried.cangoincontainer or inventory:GetEquippedItem(equippable.equipslot) == nil)
	if not (wear and inventory:Equip(item)) then
		inventory:GiveItem(item, nil, item:GetPosition())
	end
	return true
end

function fns.DROP(act)
	local inventory, stackable = act.doer.components.inventory, component(act.invobject, "stackable")
	local wholestack = act.options.wholestack and not (stackable and stackable.forcedropsingle)
	return inventory and inventory:DropItem(act.invobject, wholestack, false, act:GetActionPoint()) ~= nil
end

function fns.EQUIP(act)
	local inventory = act.doer.components.inventory
	return inventory and inventory:Equip(act.invobject)
end

function fns.UNEQUIP(act)
	local item, inventory = act.invobject, act.doer.components.inventory
	local equippable = component(item, "equippable")
	if not (inventory and equippable and inventory:GetEquippedItem(equippable.equipslot) == item) then
		return false
	elseif item.components.inventoryitem.cangoincontainer then
		inventory:GiveItem(inventory:Unequip(equippable.equipslot))
	else
		inventory:DropItem(item, true, true)
	end
	return true
end

local function give(act, count)
	local trader = component(act.target, "trader")
	if not (trader and act.invobject) then
		return false
	end
	local able, reason = trader:AbleToAccept(act.invobject, act.doer, count)
	if able then
		trader:AcceptGift(act.doer, act.invobject, count)
	end
	return able, reason
end

function fns.GIVE(act)
	return give(act)
end

local function givetoplayer(act, most)
	local inventory = component(act.target, "inventory")
	local count = inventory and act.invobject and inventory:CanAcceptCount(act.invobject, most) or 0
	if count == 0 then
		return false, "FULL"
	end
	return give(act, count)
end

function fns.GIVETOPLAYER(act)
	return givetoplayer(act, 1)
end

function fns.GIVEALLTOPLAYER(act)
	return givetoplayer(act)
end

function fns.COMBINESTACK(act)
	local stack, item = component(act.target, "stackable"), act.invobject
	if stack and item and item.prefab == act.target.prefab and not stack:IsFull() then
		stack:Put(item)
		return true
	end
end

function fns.STORE(act)
	local container, carried = component(act.target, "container"), component(act.invobject, "inventoryitem")
	if not (container and carried) then
		return false
	elseif not container:CanTakeItemInSlot(act.invobject) then
		return false, "NOTALLOWED"
	end
	container:Open(act.doer)
	local item = carried:RemoveFromOwner(container.acceptsstacks)
	if item and not container:GiveItem(item, nil, nil, false) then
		act.doer.components.inventory:GiveItem(item)
		return false
	end
	return item ~= nil
end

function fns.RUMMAGE(act)
	local chest = act.target or act.invobject
	local container = component(chest, "container")
	if container and container:IsOpenedBy(act.doer) then
		container:Close(act.doer)
		act.doer:PushEvent("closecontainer", { container = chest })
		return true
	elseif container and container.canbeopened then
		act.doer:PushEvent("opencontainer", { container = chest })
		container:Open(act.doer)
		return true
	end
end

function fns.ADDFUEL(act)
	local fueled, inventory = component(act.target, "fueled"), act.doer.components.inventory
	local fuel = fueled and inventory and inventory:RemoveItem(act.invobject)
	if fuel and not fueled:TakeFuelItem(fuel, act.doer) then
		inventory:GiveItem(fuel)
		return false
	end
	return fuel ~= nil
end

fns.ADDWETFUEL = fns.ADDFUEL

function fns.USEITEM(act)
	local useable = component(act.invobject, "useableitem")
	if useable and useable:CanInteract() then
		useable:StartUsingItem()
		return true
	end
end

function fns.UNWRAP(act)
	local bundle = component(act.target or act.invobject, "unwrappable")
	if bundle and bundle.canbeunwrapped then
		bundle:Unwrap(act.doer)
		return true
	end
end

function fns.MURDER(act)
	local carried = component(act.invobject, "health") and component(act.invobject, "inventoryitem")
	local victim = carried and carried:RemoveFromOwner(true)
	if not victim then
		return false
	end
	local count = victim.components.stackable and victim.components.stackable:StackSize() or 1
	for _ = 1, victim.components.lootdropper and count or 0 do
		for _, prefab in ipairs(victim.components.lootdropper:GenerateLoot()) do
			act.doer.components.inventory:GiveItem(SpawnPrefab(prefab))
		end
	end
	act.doer:PushEvent("murdered", { victim = victim, stackmult = count })
	act.doer:PushEvent("killed", { victim = victim, stackmult = count })
	victim:Remove()
	return true
end

function fns.TEACH(act)
	local teacher = component(act.invobject, "teacher")
	if teacher then
		return teacher:Teach(act.target or act.doer)
	end
end

return fns
