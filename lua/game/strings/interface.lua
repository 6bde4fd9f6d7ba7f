local UI = {
	HELP = { BACK = "Back", SELECT = "Select", ACCEPT = "Accept", CLOSE = "Close" },
	OPTIONS = {
		APPLY = "Apply", CANCEL = "Cancel", CLOSE = "Close", ENABLED = "Enabled", DISABLED = "Disabled",
		ON = "On", OFF = "Off", YES = "Yes", NO = "No", OK = "OK", ACCEPT = "Accept",
		BACKTITLE = "Leave?", BACKBODY = "Your changes are not saved.",
	},
	MODSSCREEN = { APPLY = "Apply", BACK = "Back", CANCEL = "Cancel", OK = "OK", RESETDEFAULT = "Reset" },
	POPUPDIALOG = { OK = "OK", CANCEL = "Cancel" },
	HUD = { CLOCKDAY = "Day", WORLD_CLOCKDAY = "World day", BUILD = "Build", STALE = "Stale", SPOILED = "Spoiled" },
	SANDBOXMENU = { AUTUMN = "Autumn", WINTER = "Winter", SPRING = "Spring", SUMMER = "Summer" },
	SERVERLISTINGSCREEN = { SEASONS = { AUTUMN = "Autumn", WINTER = "Winter", SPRING = "Spring", SUMMER = "Summer" } },
	CONTROLSSCREEN = {
		CONTROLS = {}, INPUTS = { {}, {}, {}, {}, {}, {}, {}, {}, { [2] = "None" } },
		APPLY = "Apply", CANCEL = "Cancel", CLOSE = "Close", RESET = "Reset", UNBIND = "Unbind", CHANGEBIND = "Change",
		CONTROL_SELECT = "Press a key.", DEFAULT_CONTROL_TEXT = "Default: %s",
		RESETTITLE = "Reset?", RESETBODY = "Every key goes back to its default.",
	},
	NETWORKDISCONNECT = { TITLE = {}, BODY = {} },
}

for name in ([[
	BUILTINCOMMANDS COOKBOOK CRAFTING CRAFTING_FILTERS CRAFTING_STATION_FILTERS CUSTOMIZATIONSCREEN GAMEMODES
	GENDERSTRINGS LOADING_SCREEN_CONTROL_TIPS LOADING_SCREEN_LORE_TIPS LOADING_SCREEN_OTHER_TIPS
	LOADING_SCREEN_SURVIVAL_TIPS LOBBYSCREEN MAINSCREEN NOTIFICATION PAUSEMENU PLANTREGISTRY PLAYERSTATUSSCREEN
	RARITY WORLDGEN BARTERSCREEN COLLECTIONSCREEN ITEM_SCREEN SERVERCREATIONSCREEN WARDROBESCREEN
]]):gmatch("%S+") do
	UI[name] = {}
end

UI.CRAFTING.RECIPEACTION, UI.CRAFTING.TABACTION = {}, {}

-- The first device is the keyboard, whose entries name the keys.
local keys = UI.CONTROLSSCREEN.INPUTS[1]
for code = 33, 126 do
	keys[code] = string.char(code):upper()
end
for number = 1, 12 do
	keys[281 + number] = "F" .. number
end

return UI
