local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local EquipSlot = require("widgets/equipslot")
local InvSlot = require("widgets/invslot")
local ItemTile = require("widgets/itemtile")
local Widget = require("widgets/widget")

local PITCH = 80

-- The slots are built on the first update, so that mods can add equipment slots before that.
local Inv = Class(Widget, function(self, owner)
	Widget._ctor(self, "Inventory")
	self.owner, self.base_scale, self.selected_scale = owner, 0.6, 0.8
	self.out_pos, self.in_pos = Vector3(0, 68, 0), Vector3(0, 102, 0)
	self.inv, self.backpackinv, self.equip, self.equipslotinfo = {}, {}, {}, {}
	parts.add(self, self, "widget", "root actionstring")
	parts.add(self, self.root, "image", "bg bgcover")
	parts.add(self, self.root, "widget", "toprow bottomrow hudcompass hand_inv")
	parts.add(self, self.actionstring, "text", "actionstringtitle actionstringbody")
	self:AddEquipSlot(EQUIPSLOTS.HANDS, HUD_ATLAS, "equip_slot.tex")
	self:AddEquipSlot(EQUIPSLOTS.BODY, HUD_ATLAS, "equip_slot_body.tex")
	self:AddEquipSlot(EQUIPSLOTS.HEAD, HUD_ATLAS, "equip_slot_head.tex")
	for event, handler in pairs({
		itemget = function(data) self:OnItemGet(data.item, self.inv[data.slot], data.src_pos) end,
		itemlose = function(data) self:OnItemLose(self.inv[data.slot]) end,
		equip = function(data) self:OnItemEquip(data.item, data.eslot) end,
		unequip = function(data) self:OnItemUnequip(data.item, data.eslot) end,
		newactiveitem = function(data) self:OnNewActiveItem(data.item) end,
	}) do
		self.inst:ListenForEvent(event, function(_, data)
			handler(data)
		end, owner)
	end
	self:StartUpdating()
end)

methods.hooks(Inv, "UpdateCursor UpdateCursorText")

function Inv:AddEquipSlot(slot, atlas, image, sortkey)
	local slots = self.equipslotinfo
	table.insert(slots, { slot = slot, atlas = atlas, image = image, sortkey = sortkey or #slots })
	table.sort(slots, function(a, b)
		return a.sortkey < b.sortkey
	end)
	self.rebuild_pending = true
end

function Inv:Rebuild()
	local inventory = self.owner.replica.inventory
	local count = inventory:GetNumSlots()
	local function place(slot, index)
		self.toprow:AddChild(slot):SetPosition((index - (count + #self.equipslotinfo + 1) / 2) * PITCH, 0)
		return slot
	end
	self.toprow:KillAllChildren()
	self.inv, self.equip, self.rebuild_pending = {}, {}, nil
	for index = 1, count do
		self.inv[index] = place(InvSlot(index, HUD_ATLAS, "inv_slot.tex", self.owner, inventory), index)
	end
	for index, info in ipairs(self.equipslotinfo) do
		self.equip[info.slot] = place(EquipSlot(info.slot, info.atlas, info.image, self.owner), count + index)
	end
	self:Refresh()
end

function Inv:Refresh()
	local inventory = self.owner.replica.inventory
	for index, slot in ipairs(self.inv) do
		slot:_ShowItem(inventory:GetItemInSlot(index))
	end
	for name, slot in pairs(self.equip) do
		slot:_ShowItem(inventory:GetEquippedItem(name))
	end
	self:OnNewActiveItem(inventory:GetActiveItem())
end

function Inv:OnUpdate()
	if self.rebuild_pending then
		self:Rebuild()
	end
end

local function fill(slot, item)
	if slot then
		slot:_ShowItem(item)
	end
end

function Inv:OnItemGet(item, slot)
	fill(slot, item)
end

function Inv:OnItemLose(slot)
	fill(slot)
end

function Inv:OnItemEquip(item, name)
	fill(self.equip[name], item)
end

function Inv:OnItemUnequip(_, name)
	fill(self.equip[name])
end

function Inv:OnNewActiveItem(item)
	if self.hovertile then
		self.hovertile:Kill()
	end
	self.hovertile = item and self.owner.HUD.controls.mousefollow:AddChild(ItemTile(item))
	if item then
		self.hovertile.isactivetile = true
		self.hovertile:StartDrag()
	end
end

function Inv:GetDescriptionString(item)
	return item and item:GetDisplayName() or ""
end

function Inv:SelectSlot(slot)
	self.active_slot = slot
end

function Inv:GetCursorItem()
	return self.active_slot and self.active_slot.tile and self.active_slot.tile.item
end

return Inv
