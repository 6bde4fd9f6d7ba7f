-- state only: Empty menus that are never shown, empty catalogues, and one plain brain for absent creatures.
-- Mods require these to patch them. A hook on one of the classes is reported as dormant.

-- Modules, each with the methods that mods wrap.
local INTERFACE = [[
	screens/consolescreen DoInit Run Close OnTextEntered
	screens/giftitempopup ApplySkin OnClose
	screens/redux/defaultskinselection GetSkinsList GetSkinOptions
	screens/redux/lobbyscreen StartGame ToNextPanel
	screens/redux/mainscreen DoInit
	screens/redux/modsscreen Apply Cancel
	screens/redux/multiplayermainscreen DoInit MakeMainMenu MakeSubMenu
	screens/redux/optionsscreen Apply Save InitializeSpinners RevertChanges
	screens/redux/scrapbookscreen PopulateInfoPanel
	screens/redux/servercreationscreen Create Cancel
	screens/redux/serverlistingscreen Join
	screens/redux/skinpresetspopup
	screens/redux/wardrobepopupgridloadout
	screens/redux/wardrobescreen
	widgets/craftslot Refresh SetRecipe
	widgets/eventannouncer ShowNewAnnouncement ShowSkinAnnouncement
	widgets/giftitemtoast OnToast UpdateElements
	widgets/hudcompass OpenCompass CloseCompass
	widgets/playeravatarpopup Layout UpdateData SetPlayer
	widgets/recipepopup Refresh SetRecipe GetSkinsList GetSkinOptions BuildWithSpinner BuildNoSpinner
	widgets/scripterrorwidget GoAway
	widgets/skinspuppet SetCharacter SetSkins DoEmote AddShadow
	widgets/wandaagebadge SetPercent HealthDelta
	widgets/redux/accountitemframe SetItem SetBlank SetStyle_Normal _SetBuild _SetRarity
	widgets/redux/chatline SetChatData UpdateAlpha
	widgets/redux/clothingexplorerpanel
	widgets/redux/cookbookpage_crockpot PopulateRecipeDetailPanel BuildRecipeBook ApplyFilters
	widgets/redux/craftingmenu_details PopulateRecipeDetailPanel UpdateBuildButton Refresh
	widgets/redux/itemexplorer
	widgets/redux/loadingwidget SetEnabled KeepAlive
	widgets/redux/loadoutselect
	widgets/redux/modstab EnableCurrent ShowModDetails UpdateForWorkshop
	widgets/redux/serversettingstab GetServerData
	widgets/redux/worldsettings/settingslist
]]

local CREATURES = [[
	abigail antlion bat bee beefalo bird bunnyman butterfly catcoon frog ghost glommer hound killerbee klaus knight
	koalefant krampus leif merm perd pig pigguard rabbit shadowcreature smallbird tallbird werepig
]]

-- Tables of the game's content, to which mods add their own.
local CATALOGUES = [[
	fx preparednonfoods scrapbook_prefabs prefabs/pocketdimensioncontainer_defs screens/redux/scrapbookdata
]]

local function outline(name, base, construct)
	local class = Class(base, construct)
	class._outlineof = name
	return class
end

local function think(self)
	local inst = self.inst
	self.bt = BT(inst, PriorityNode({
		IfNode(function() return inst.components.combat end, "Armed", ChaseAndAttack(inst, 10)),
		Follow(inst, function() return inst.components.follower and inst.components.follower.leader end, 2, 5, 9),
		Wander(inst),
	}, 0.25))
end

-- Loaders, by module.
local outlines = {}

for name in CATALOGUES:gmatch("%S+") do
	outlines[name] = function() return {} end
end

for name, hooks in INTERFACE:gmatch("(%S+)([^\n]*)") do
	outlines[name] = function()
		local base = require(name:find("^screens") and "widgets/screen" or "widgets/widget")
		local class = outline(name, base, function(self) base._ctor(self, name) end)
		require("widgets/support/methods").hooks(class, hooks .. " OnUpdate")
		return class
	end
end

for creature in CREATURES:gmatch("%S+") do
	outlines["brains/" .. creature .. "brain"] = function(name)
		local class = outline(name, Brain, Brain._ctor)
		class.OnStart = think
		return class
	end
end

return outlines
