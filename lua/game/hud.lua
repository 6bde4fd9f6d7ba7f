-- The modules whose classes make up the HUD. A mod that has loaded one may have hooked it.
local PARTS = [[screens/playerhud widgets/controls widgets/statusdisplays widgets/secondarystatusdisplays
	widgets/inventorybar widgets/hoverer widgets/badge widgets/uiclock widgets/itemslot widgets/itemtile
	widgets/moisturemeter widgets/mapcontrols widgets/containerwidget widgets/redux/craftingmenu_hud
	widgets/redux/craftingmenu_widget]]

local function ishooked()
	for name in PARTS:gmatch("%S+") do
		if package.loaded[name] then
			return true
		end
	end
end

local function build(hud)
	local PlayerHud, frontend = require("screens/playerhud"), TheFrontEnd
	local owner = hud.owner
	PlayerHud._ctor(setmetatable(hud, PlayerHud))
	frontend.screenroot:AddChild(hud)
	hud:SetMainCharacter(owner)
	if frontend:GetActiveScreen() == hud then
		hud:SetFocus()
	end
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
	local hud = setmetatable({ name = "HUD", owner = player }, Unbuilt)
	player.HUD = hud
	if package.loaded.frontend then
		local stack = TheFrontEnd.screenstack
		local old = stack[1] and stack[1].name == "HUD" and table.remove(stack, 1)
		if old and rawget(old, "inst") then
			old:Kill()
		end
		table.insert(stack, 1, hud)
	end
	if ishooked() then
		build(hud)
	end
end

-- Only the local player has a HUD, and only once its post-inits have run, since hooks on the HUD rely on them.
function AttachHUD(player)
	if player == ThePlayer then
		return attach(player)
	end
	player:ListenForEvent("ms_playerjoined", function(_, joined)
		if joined == player and player == ThePlayer then
			attach(player)
		end
	end, TheWorld)
end
