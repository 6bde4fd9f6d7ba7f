-- The tables that mods write their text into.
local function tables(names, into)
	into = into or {}
	for name in names:gmatch("%S+") do
		into[name] = {}
	end
	return into
end

STRINGS = tables([[
	RECIPE_DESC TABS CHARACTERS CHARACTER_NAMES CHARACTER_TITLES CHARACTER_DESCRIPTIONS CHARACTER_QUOTES
	CHARACTER_ABOUTME CHARACTER_BIOS CHARACTER_SURVIVABILITY SKIN_NAMES SKIN_DESCRIPTIONS SKIN_QUOTES
	LAVAARENA_CHARACTER_DESCRIPTIONS QUAGMIRE_CHARACTER_DESCRIPTIONS SKILLTREE SIGNS SPELLS CHARACTER_DETAILS
]])
STRINGS.ACTIONS = require("strings/actions")
STRINGS.SCRAPBOOK = tables("SPECIALINFO CATS SUBCATS")
STRINGS.SKILLTREE.PANELS = {}
STRINGS.SKIN_TAG_CATEGORIES = tables("CHARACTER COLLECTION COLOUR ITEM_TYPE")
STRINGS.WET_PREFIX = { GENERIC = "Wet", FOOD = "Soggy", CLOTHING = "Soaked", TOOL = "Slippery", FUEL = "Damp" }
STRINGS.SIGNS.MENU = { PROMPT = "Write", CANCEL = "Cancel", RANDOM = "Random", ACCEPT = "Done" }
STRINGS.LMB = "LMB"
STRINGS.RMB = "RMB"
STRINGS.UI = require("strings/interface")
STRINGS.NAMES = require("strings/names")

for _, name in ipairs({ "wilson", "willow", "wolfgang", "wendy", "wx78", "wickerbottom", "woodie", "wes", "waxwell",
	"wathgrithr", "webber", "winona", "warly", "wortox", "wormwood", "wurt", "walter", "wanda", "wonkey" }) do
	local key, title = name:upper(), name:gsub("^.", string.upper)
	STRINGS.NAMES[key] = title
	STRINGS.CHARACTER_NAMES[name] = title
	STRINGS.SKILLTREE[key] = {}
	if name ~= "wes" and name ~= "wonkey" then
		local speech = tables([[
			DESCRIBE ANNOUNCE_EAT ANNOUNCE_ENCUMBERED ANNOUNCE_READ_BOOK ANNOUNCE_TALK_TO_PLANTS BATTLECRY COMBAT_QUIT EAT_FOOD
		]])
		speech.ACTIONFAIL = tables([[
			GENERIC ACTIVATE BUILD CASTAOE CASTSPELL CHANGEIN CONSTRUCT COOK DISMANTLE GIVE GIVETOPLAYER HARVEST MOUNT PICKUP
			READ REPAIR RUMMAGE SHAVE SLEEPIN STORE TEACH USEITEMON
		]])
		STRINGS.CHARACTERS[name == "wilson" and "GENERIC" or key] = speech
	end
end

local generic = STRINGS.CHARACTERS.GENERIC
generic.DESCRIBE_GENERIC = "I don't know what to make of it."
generic.ACTIONFAIL_GENERIC = "That didn't work."
generic.ANNOUNCE_EAT = { GENERIC = "Tasty.", PAINFUL = "That hurt going down.", SPOILED = "That had gone off." }
