-- The modules whose classes make up the HUD. A mod that has loaded one may have hooked it.
local PARTS = [[screens/playerhud widgets/controls widgets/statusdisplays widgets/secondarystatusdisplays
	widgets/inventorybar widgets/hoverer widgets/badge widgets/uiclock widgets/itemslot widgets/itemtile
	widgets/moisturemeter widgets/mapcontrols widgets/containerwidget widgets/redux/craftingmenu_hud
	widgets/redux/craftingmenu_widget screens/mapscreen screens/chatinputscreen screens/redux/pausescreen]]

local function ishooked()
	for name in PARTS:gmatch("%S+") do
		if package.loaded[name] then
			return true
		end
	end
end

-- The HUD is a part of the player, whichever mod first asks for it, so a reload renews the two together.
local function build(hud)
	require("postinits").Extend(hud.owner, "hud", function()
		local PlayerHud, frontend = require("screens/playerhud"), TheFrontEnd
		PlayerHud._ctor(setmetatable(hud, PlayerHud))
		frontend.screenroot:AddChild(hud)
		hud:SetMainCharacter(hud.owner)
		if frontend:GetActiveScreen() == hud then
			hud:SetFocus()
		end
	end)
	return hud
end

-- Until something looks inside it, the HUD is a table with a name and an owner.
local Unbuilt = {
	__index = function(hud, key)
		return build(hud)[key]
	end,
	__newindex = function(hud, key, value)
		build(hud)[key] = value
	end,
}

local function attach(player)
	player.HUD = setmetatable({ name = "HUD", owner = player }, Unbuilt)
	if package.loaded.frontend then
		TheFrontEnd:_SeatHUD()
	end
	if package.loaded["cameras/followcamera"] then
		TheCamera:SetTarget(player)
	end
	if ishooked() then
		build(player.HUD)
	end
end

-- Only the local player has a HUD, and only once its post-inits have run, since hooks on the HUD rely on them.
-- A reload comes by way of the event, and removes the old widgets itself, once it is sure to succeed.
function AttachHUD(player)
	if player == ThePlayer then
		if player.HUD and rawget(player.HUD, "inst") then
			player.HUD:Kill()
		end
		return attach(player)
	end
	player:ListenForEvent("ms_playerjoined", function(_, joined)
		if joined == player and player == ThePlayer then
			attach(player)
		end
	end, TheWorld)
end
