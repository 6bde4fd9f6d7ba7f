local strings = {
	ADDFUEL = "Add Fuel",
	ADDWETFUEL = "Add Wet Fuel",
	CAST_SPELLBOOK = "Cast",
	CHECKTRAP = "Check",
	COMBINESTACK = "Stack",
	DEPLOY_TILEARRIVE = "Deploy",
	FEEDPLAYER = "Feed",
	GOHOME = "Go Home",
	NET = "Catch",
	RESETMINE = "Reset",
	SLEEPIN = "Sleep",
	SMOTHER = "Put Out",
	TERRAFORM = "Dig",
	TURNON = "Turn On",
	USEITEM = "Use",
}

for id in ([[
	BUILD CHOP COOK DIG DISMOUNT DRY EAT EQUIP EXTINGUISH FEED FERTILIZE HAMMER HARVEST HAUNT LIGHT MINE MOUNT
	MURDER PLAY READ SEW TILL UNEQUIP
]]):gmatch("%S+") do
	strings[id] = id:sub(1, 1) .. id:sub(2):lower()
end

-- These are tables, in which mods add a text under the key that the action's `strfn` gives.
for id, text in pairs({
	ACTIVATE = "Activate", BLINK = "Blink", CASTAOE = "Cast", CASTSPELL = "Cast", DEPLOY = "Deploy", DROP = "Drop",
	GIVE = "Give", GIVEALLTOPLAYER = "Give All", GIVETOPLAYER = "Give", HEAL = "Heal", JUMPIN = "Jump In",
	LOOKAT = "Examine", OPEN_CRAFTING = "Use", PICK = "Pick", PICKUP = "Pick Up", REPAIR = "Repair", RUMMAGE = "Open",
	STORE = "Store", TEACH = "Learn", TOSS = "Toss", TURNOFF = "Turn Off", UNWRAP = "Unwrap",
	USEITEMON = "Use", USESPELLBOOK = "Read", WALKTO = "Walk To", STARTCHANNELING = "Channel",
	ATTACK = "Attack", BLINK_MAP = "Blink", POUR_WATER = "Water", APPLYCONSTRUCTION = "Build", CHANGEIN = "Change",
	CLOSESPELLBOOK = "Close", CONSTRUCT = "Build", INTERACT_WITH = "Talk To", PLANT = "Plant", REEL = "Reel",
	STOPCONSTRUCTION = "Stop", STOPUSINGITEM = "Stop", TAKEITEM = "Take", TELEPORT = "Teleport",
	TOGGLE_DEPLOY_MODE = "Deploy", UPGRADE = "Upgrade", USE_WEREFORM_SKILL = "Use Skill",
}) do
	strings[id] = { GENERIC = text }
end

return strings
