local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

local ItemSlot = Class(Widget, function(self, atlas, texture, owner)
	Widget._ctor(self, "ItemSlot")
	self.owner, self.base_scale, self.highlight_scale = owner, 1, 1.3
	self.bgimage = self:AddChild(Image(atlas, texture))
end)

methods.setters(ItemSlot, { SetOnTileChangedFn = "ontilechangedfn" })

local SWITCHES = { big = { "Highlight", "DeHighlight" }, highlight = { "LockHighlight", "UnlockHighlight" } }
for field, names in pairs(SWITCHES) do
	for index, name in ipairs(names) do
		ItemSlot[name] = function(self)
			self[field] = index == 1
			self:SetScale((self.big or self.highlight) and self.highlight_scale or self.base_scale)
		end
	end
end

ItemSlot.OnGainFocus, ItemSlot.OnLoseFocus = ItemSlot.Highlight, ItemSlot.DeHighlight

function ItemSlot:SetTile(tile)
	if tile ~= self.tile then
		if self.tile then
			self.tile:Kill()
		end
		self.tile = tile and self:AddChild(tile)
		if self.ontilechangedfn then
			self:ontilechangedfn(tile)
		end
	end
end

-- Keeps the tile if it shows that item already.
function ItemSlot:_ShowItem(item)
	if item ~= (self.tile and self.tile.item) then
		self:SetTile(item and require("widgets/itemtile")(item))
	end
end

-- The cursor over a full slot is over its tile.
function ItemSlot:SetFocus()
	Widget.SetFocus(self.tile or self)
end

function ItemSlot:SetBGImage2(atlas, texture)
	self.bgimage2 = self.bgimage2 or self:AddChild(Image())
	self.bgimage2:SetTexture(atlas, texture)
	parts.show(self.bgimage2, texture)
end

function ItemSlot:SetLabel(text, colour)
	self.label = self.label or parts.text(self, NUMBERFONT, 26, nil, colour)
	self.label:SetString(text)
end

function ItemSlot:UseItem()
	if self.tile then
		self.owner.replica.inventory:UseItemFromInvTile(self.tile.item)
	end
end

function ItemSlot:DropItem(single)
	if self.tile then
		self.owner.replica.inventory:DropItemFromInvTile(self.tile.item, single)
	end
end

-- A subclass has Click.
function ItemSlot:OnControl(control, down)
	if Widget.OnControl(self, control, down) then
		return true
	elseif control ~= CONTROL_ACCEPT and control ~= CONTROL_SECONDARY then
		return false
	elseif down then
		local right, stack = control == CONTROL_SECONDARY, TheInput:IsControlPressed(CONTROL_FORCE_STACK)
		if TheInput:IsControlPressed(CONTROL_FORCE_TRADE) and (right or self.TradeItem) then
			self[right and "DropItem" or "TradeItem"](self, stack)
		else
			self[right and "UseItem" or "Click"](self, stack)
		end
	end
	return true
end

return ItemSlot
