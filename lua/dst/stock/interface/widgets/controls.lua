local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local FollowText = require("widgets/followtext")
local Widget = require("widgets/widget")

-- The corners and edges of the screen, with their horizontal and vertical anchors.
local ROOTS = {
	top_root = { ANCHOR_MIDDLE, ANCHOR_TOP },
	topleft_root = { ANCHOR_LEFT, ANCHOR_TOP },
	topright_root = { ANCHOR_RIGHT, ANCHOR_TOP },
	topright_over_root = { ANCHOR_RIGHT, ANCHOR_TOP },
	bottom_root = { ANCHOR_MIDDLE, ANCHOR_BOTTOM },
	bottomright_root = { ANCHOR_RIGHT, ANCHOR_BOTTOM },
	left_root = { ANCHOR_LEFT, ANCHOR_MIDDLE },
	right_root = { ANCHOR_RIGHT, ANCHOR_MIDDLE },
	containerroot = { ANCHOR_MIDDLE, ANCHOR_MIDDLE },
	containerroot_side = { ANCHOR_RIGHT, ANCHOR_MIDDLE },
	containerroot_side_behind = { ANCHOR_RIGHT, ANCHOR_MIDDLE },
}

local Controls = Class(Widget, function(self, owner)
	Widget._ctor(self, "Controls")
	self.owner, self.containers, self.toastitems = owner, {}, {}
	self.craftingshown, self.craftingandinventoryshown = true, true
	for name, anchors in pairs(ROOTS) do
		self[name] = self:AddChild(Widget(name))
		self[name]:SetHAnchor(anchors[1])
		self[name]:SetVAnchor(anchors[2])
	end
	for _, name in ipairs({ "playeractionhint", "playeractionhint_itemhighlight", "attackhint", "groundactionhint" }) do
		self[name] = parts.hidden(self, FollowText(TALKINGFONT, 28))
	end
	self.blackoverlay = parts.hidden(self, Image("images/global.xml", "square.tex"))
	parts.add(self, self, "widget", "mousefollow")
	parts.add(self, self.topright_root, "widget", "sidepanel")
	parts.add(self, self.topleft_root, "widget", "item_notification")
	parts.add(self, self.bottomright_root, "mapcontrols", "mapcontrols")
	self.mousefollow:FollowMouse()
	self.sidepanel:SetPosition(-80, -60)
	self.status = self.sidepanel:AddChild(require("widgets/statusdisplays")(owner))
	self.status:SetPosition(0, -110)
	self.secondary_status = self.sidepanel:AddChild(require("widgets/secondarystatusdisplays")(owner))
	self.clock = self.sidepanel:AddChild(require("widgets/uiclock")())
	self.inv = self.bottom_root:AddChild(require("widgets/inventorybar")(owner))
	self.craftingmenu = self.left_root:AddChild(require("widgets/redux/craftingmenu_hud")(owner, true))
	self.crafttabs = self.craftingmenu
	self.hover = self:AddChild(require("widgets/hoverer")(owner))
	self:SetHUDSize()
	self:StartUpdating()
end)

methods.hooks(Controls, "OnUpdate")

function Controls:SetHUDSize()
	for name in pairs(ROOTS) do
		self[name]:SetScale(TheFrontEnd:GetHUDScale())
	end
end

function Controls:SetDark(dark)
	parts.show(self.blackoverlay, dark)
end

for _, name in ipairs({ "SetGhostMode", "ShowStatusNumbers", "HideStatusNumbers" }) do
	Controls[name] = function(self, ...)
		self.status[name](self.status, ...)
		self.secondary_status[name](self.secondary_status, ...)
	end
end

for verb, shown in pairs({ Show = true, Hide = false }) do
	Controls[verb .. "Crafting"] = function(self)
		self.craftingshown = shown
		parts.show(self.craftingmenu, shown and self.craftingandinventoryshown)
	end

	Controls[verb .. "CraftingAndInventory"] = function(self)
		self.craftingandinventoryshown = shown
		parts.show(self.craftingmenu, shown and self.craftingshown)
		parts.show(self.inv, shown)
		parts.show(self.containerroot_side, shown)
	end
end

function Controls:ShowMap()
	if not self.owner.HUD:IsMapScreenOpen() then
		TheFrontEnd:PushScreen(require("screens/mapscreen")(self.owner))
	end
end

function Controls:HideMap()
	if self.owner.HUD:IsMapScreenOpen() then
		TheFrontEnd:PopScreen()
	end
end

function Controls:ToggleMap()
	self[self.owner.HUD:IsMapScreenOpen() and "HideMap" or "ShowMap"](self)
end

return Controls
