local ItemSlot = require("widgets/itemslot")

-- Slot `num` of `container`, which is the replica of an inventory or of a container.
local InvSlot = Class(ItemSlot, function(self, num, atlas, texture, owner, container)
	ItemSlot._ctor(self, atlas, texture, owner)
	self.num, self.container = num, container
end)

local function holder(inst)
	return inst.components.container or inst.components.inventory
end

local function stacksize(item)
	return item.components.stackable and item.components.stackable:StackSize() or 1
end

-- Takes the slot's stack out, or half of it.
local function take(self, half)
	local item = self.container:GetItemInSlot(self.num)
	if half and stacksize(item) > 1 then
		return item.components.stackable:Get(math.floor(stacksize(item) / 2))
	end
	return holder(self.container.inst):RemoveItemBySlot(self.num)
end

-- Picks up, puts down, adds to the stack or swaps. With `partly`, it picks up half or puts down one.
function InvSlot:Click(partly)
	local inventory, target = self.owner.components.inventory, holder(self.container.inst)
	local held, item = inventory:GetActiveItem(), self.container:GetItemInSlot(self.num)
	if not held then
		return item and inventory:GiveActiveItem(take(self, partly))
	elseif not target:CanTakeItemInSlot(held, self.num) then
		return
	end
	local merges = item and item.prefab == held.prefab and item.components.stackable and target.acceptsstacks
	if merges then
		local count = math.min(partly and 1 or stacksize(held), item.components.stackable:RoomLeft())
		if count > 0 then
			local whole = count == stacksize(held)
			item.components.stackable:Put(whole and inventory:RemoveItem(held, true) or held.components.stackable:Get(count))
		end
	elseif not item or target.acceptsstacks or stacksize(held) == 1 then
		local swapped = item and take(self)
		target:GiveItem(inventory:RemoveItem(held, target.acceptsstacks and (item ~= nil or not partly)), self.num)
		if swapped then
			inventory:GiveActiveItem(swapped)
		end
	end
end

-- Moves the stack, or half of it, between the inventory and an open container.
function InvSlot:TradeItem(half)
	local item, source = self.container:GetItemInSlot(self.num), self.container.inst
	local target = source ~= self.owner and self.owner or next(self.owner.replica.inventory:GetOpenContainers())
	if item and target and holder(target):CanTakeItemInSlot(item) then
		item = take(self, half)
		item.prevcontainer, item.prevslot = nil, nil
		if not holder(target):GiveItem(item, nil, nil, false) and target ~= self.owner then
			holder(source):GiveItem(item, self.num)
		end
	end
end

return InvSlot
