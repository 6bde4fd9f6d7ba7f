local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- For each event of the item: the field of its data, and the method that shows that.
local FIGURES = {
	stacksizechange = { "stacksize", "SetQuantity" },
	percentusedchange = { "percent", "SetPercent" },
	perishchange = { "percent", "SetPerishPercent" },
	rechargechange = { "percent", "SetChargePercent" },
}

local ItemTile = Class(Widget, function(self, item)
	Widget._ctor(self, "ItemTile")
	self.item, self.ismastersim, self.basescale = item, true, 1
	self.bg = parts.hidden(self, Image(HUD_ATLAS, "inv_slot_spoiled.tex"))
	self.spoilage = parts.hidden(self, parts.anim(self, "spoiled_meter", "anim"))
	self.wetness = parts.hidden(self, parts.anim(self, "wet_meter", "idle"))
	self.image = self:AddChild(Image())
	for event, figure in pairs(FIGURES) do
		self.inst:ListenForEvent(event, function(_, data)
			self[figure[2]](self, data[figure[1]])
		end, item)
	end
	parts.listen(self, item, { imagechange = "Refresh", wetnesschange = "Refresh" })
	self:Refresh()
end)

methods.setters(ItemTile, { SetChargePercent = "rechargepct", SetChargeTime = "rechargetime", SetIsEquip = "isequip" })

function ItemTile:Refresh()
	local replica, components = self.item.replica, self.item.components
	self.image:SetTexture(replica.inventoryitem:GetAtlas(), replica.inventoryitem:GetImage())
	parts.show(self.wetness, replica.inventoryitem:IsWet())
	if replica.stackable then
		self:SetQuantity(replica.stackable:StackSize())
	end
	local wearing = components.armor or components.finiteuses or components.fueled
	if wearing then
		self:SetPercent(wearing:GetPercent())
	end
	if components.perishable then
		self:SetPerishPercent(components.perishable:GetPercent())
	end
end

function ItemTile:SetQuantity(quantity)
	self.quantity = self.quantity or parts.text(self, NUMBERFONT, 42)
	self.quantity:SetString(tostring(quantity))
end

-- What is not used up never shows 0%.
function ItemTile:SetPercent(percent)
	if not self.item:HasTag("hide_percentage") then
		self.percent = self.percent or parts.text(self, NUMBERFONT, 42)
		self.percent:SetString(("%2.0f%%"):format(percent > 0 and math.max(1, percent * 100) or 0))
	end
end

function ItemTile:HasSpoilage()
	return self.item:HasTag("show_spoilage") or self.item.components.perishable ~= nil
end

function ItemTile:SetPerishPercent(percent)
	parts.show(self.bg, self:HasSpoilage())
	parts.show(self.spoilage, self:HasSpoilage())
	self.spoilage:GetAnimState():SetPercent("anim", 1 - percent)
end

function ItemTile:SetBaseScale(scale)
	self.basescale = scale
	self:SetScale(scale)
end

function ItemTile:GetDescriptionString()
	return self.item:IsValid() and self.item:GetDisplayName() or ""
end

function ItemTile:UpdateTooltip()
	self:SetTooltip(self:GetDescriptionString())
end

function ItemTile:OnGainFocus()
	self:UpdateTooltip()
end

function ItemTile:StartDrag()
	self.dragging = true
	self.bg:Hide()
	self.spoilage:Hide()
end

return ItemTile
