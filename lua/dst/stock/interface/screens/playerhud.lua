local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Screen = require("widgets/screen")

local PlayerHud = Class(Screen, function(self)
	Screen._ctor(self, "HUD")
	self.modfocus, self.targetindicators = require("presentation").hudfocus, {}
	parts.add(self, self, "widget", "overlayroot under_root root over_root popupstats_root")
end)

methods.hooks(PlayerHud, "UpdateClouds")

-- The overlays are there for mods to find and to add to. They never come on by themselves.
function PlayerHud:CreateOverlays()
	parts.add(self, self.overlayroot, "uianim", "vig clouds")
	parts.add(self, self.overlayroot, "widget", "storm_overlays bloodover iceover fireover heatover gogglesover")
end

function PlayerHud:SetMainCharacter(owner)
	owner.HUD, self.owner = self, owner
	self:CreateOverlays(owner)
	self.controls = self.root:AddChild(require("widgets/controls")(owner))
	parts.listen(self, owner, { gosane = "GoSane", goinsane = "GoInsane" })
	for container in pairs(owner.replica.inventory:GetOpenContainers()) do
		self:OpenContainer(container, container.replica.container:IsSideWidget())
	end
end

for name, animation in pairs({ GoSane = "basic", GoInsane = "insane" }) do
	PlayerHud[name] = function(self)
		self.vig:GetAnimState():PlayAnimation(animation, true)
	end
end

function PlayerHud:Toggle()
	parts.show(self, not self.shown)
end

function PlayerHud:OpenContainer(container, side)
	local controls = self.controls
	local widget = require("widgets/containerwidget")(self.owner)
	controls[side and "containerroot_side" or "containerroot"]:AddChild(widget)
	widget:Open(container, self.owner)
	controls.containers[container] = widget
end

function PlayerHud:CloseContainer(container)
	local widget = self.controls.containers[container]
	if widget then
		self.controls.containers[container] = nil
		widget:Close()
		widget:Kill()
	end
end

function PlayerHud:GetFirstOpenContainerWidget()
	return (select(2, next(self.controls.containers)))
end

function PlayerHud:AddTargetIndicator(target, data)
	local indicator = require("widgets/targetindicator")(self.owner, target, data)
	table.insert(self.targetindicators, self.under_root:AddChild(indicator))
end

local function findindicator(self, target)
	for index, indicator in ipairs(self.targetindicators) do
		if indicator:GetTarget() == target then
			return index
		end
	end
end

function PlayerHud:HasTargetIndicator(target)
	return findindicator(self, target) ~= nil
end

function PlayerHud:RemoveTargetIndicator(target)
	local index = findindicator(self, target)
	if index then
		table.remove(self.targetindicators, index):Kill()
	end
end

function PlayerHud:OpenCrafting()
	self.controls.craftingmenu:Open()
end

function PlayerHud:CloseCrafting()
	self.controls.craftingmenu:Close()
end

function PlayerHud:IsCraftingOpen()
	return self.controls.craftingmenu:IsCraftingOpen()
end

for _, kind in ipairs({ "Map", "Pause", "ChatInput", "Console", "PlayerStatus" }) do
	PlayerHud["Is" .. kind:gsub("Player", "") .. "ScreenOpen"] = function()
		local screen = TheFrontEnd:GetActiveScreen()
		return screen ~= nil and screen.name == kind .. "Screen"
	end
end

-- These belong to controllers, whose menus this HUD does not have.
methods.hooks(PlayerHud, "IsControllerCraftingOpen IsControllerInventoryOpen IsSpellWheelOpen IsCommandWheelOpen")

function PlayerHud:SetModFocus(modname, id, hasfocus)
	self.modfocus[modname .. "/" .. tostring(id)] = hasfocus or nil
end

-- Whether the keyboard is busy with something other than playing.
function PlayerHud:HasInputFocus()
	return TheFrontEnd:GetActiveScreen() ~= self or TheFrontEnd.textProcessorWidget ~= nil or next(self.modfocus) ~= nil
end

function PlayerHud:OpenScreenUnderPause(screen)
	TheFrontEnd[self:IsPauseScreenOpen() and "InsertScreenUnderTop" or "PushScreen"](TheFrontEnd, screen)
end

function PlayerHud:ShowPlayerStatusScreen()
	self.playerstatusscreen = require("screens/playerstatusscreen")(self.owner)
	TheFrontEnd:PushScreen(self.playerstatusscreen)
end

local function opener(module, argument)
	return function()
		TheFrontEnd:PushScreen(require(module)(argument))
	end
end

local ON_RELEASE = {
	[CONTROL_PAUSE] = opener("screens/redux/pausescreen"),
	[CONTROL_TOGGLE_SAY] = opener("screens/chatinputscreen", false),
	[CONTROL_TOGGLE_WHISPER] = opener("screens/chatinputscreen", true),
	[CONTROL_SHOW_PLAYER_STATUS] = function(self) self:ShowPlayerStatusScreen() end,
	[CONTROL_MAP] = function(self) self.controls:ToggleMap() end,
	[CONTROL_OPEN_CRAFTING] = function(self) self[self:IsCraftingOpen() and "CloseCrafting" or "OpenCrafting"](self) end,
}

function PlayerHud:OnControl(control, down)
	if Screen.OnControl(self, control, down) then
		return true
	elseif ON_RELEASE[control] and not down then
		ON_RELEASE[control](self)
		return true
	end
end

return PlayerHud
