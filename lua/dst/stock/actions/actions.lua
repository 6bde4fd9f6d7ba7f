-- state only: The actions of boats, fishing, farming and the like have names, and fail until given a function.
local function refuse()
	return false
end

-- `data` holds the fields. The other arguments, and a priority in its place, are an older form.
Action = Class(function(self, data, instant, rmb, distance, ghost_valid, ghost_exclusive, canforce, rangecheckfn)
	self.priority, self.fn = 0, refuse
	self.instant, self.rmb, self.distance = instant or false, rmb, distance
	self.ghost_exclusive, self.canforce, self.rangecheckfn = ghost_exclusive or false, canforce, rangecheckfn
	self.mount_valid, self.encumbered_valid = false, false
	for field, value in pairs(type(data) == "table" and data or { priority = data }) do
		self[field] = value
	end
	self.ghost_valid = self.ghost_valid or ghost_valid or self.ghost_exclusive
end)

ACTIONS = {}
ACTION_IDS = {}
ACTIONS_BY_ACTION_CODE = {}
ACTION_MOD_IDS = {}
MOD_ACTIONS_BY_ACTION_CODE = {}
ACTIONS_MAP_REMAP = {}

local function define(id, data)
	local action = Action(data)
	action.id, action.str, action.code = id, STRINGS.ACTIONS[id], #ACTION_IDS + 1
	ACTIONS[id], ACTION_IDS[action.code], ACTIONS_BY_ACTION_CODE[action.code] = action, id, action
	return action
end

-- What an action does is in actions/<topic>.lua, which loads when one of its actions is first done.
local function topic(name, actions)
	for id, data in pairs(actions) do
		define(id, data).fn = function(act)
			return require("actions/" .. name)[id](act)
		end
	end
end

local function ownspacing(_, _, act)
	return act.invobject and act.invobject:HasTag("usedeployspacingasoffset")
		and act.invobject.components.deployable:DeploySpacingRadius() or 0
end

topic("work", {
	ATTACK = { priority = 2, canforce = true, mount_valid = true },
	CHOP = { distance = 1.75 },
	MINE = {},
	HAMMER = { priority = 3 },
	DIG = { rmb = true },
	NET = { priority = 3, canforce = true },
	BUILD = { mount_valid = true },
	DEPLOY = { distance = 1.1, mount_valid = true, extra_arrive_dist = ownspacing },
	DEPLOY_TILEARRIVE = { distance = 2 },
	TILL = { distance = 0.5 },
	TERRAFORM = { tile_placer = "gridplacer" },
	REPAIR = { encumbered_valid = true },
	SEW = { mount_valid = true },
	UPGRADE = { rmb = true },
	RESETMINE = { priority = 3 },
	CHECKTRAP = { priority = 2, mount_valid = true },
	CASTAOE = { priority = 10, rmb = true, distance = 8, mount_valid = true },
	CASTSPELL = { priority = -1, rmb = true, distance = 20, mount_valid = true },
	CAST_SPELLBOOK = { mount_valid = true },
	BLINK = { priority = 10, rmb = true, distance = 36, mount_valid = true },
	TOSS = { priority = 1, rmb = true, distance = 8, mount_valid = true },
	READ = { mount_valid = true },
	PLAY = { mount_valid = true },
})

topic("items", {
	PICKUP = { priority = 1, mount_valid = true },
	DROP = { priority = -1, mount_valid = true, encumbered_valid = true },
	EQUIP = { instant = true, mount_valid = true, encumbered_valid = true },
	UNEQUIP = { priority = -2, instant = true, mount_valid = true, encumbered_valid = true },
	GIVE = { mount_valid = true, canforce = true },
	GIVETOPLAYER = { priority = 3, canforce = true },
	GIVEALLTOPLAYER = { priority = 3, canforce = true },
	COMBINESTACK = { mount_valid = true },
	STORE = { mount_valid = true },
	RUMMAGE = { priority = -1, mount_valid = true },
	ADDFUEL = { priority = 1, mount_valid = true },
	ADDWETFUEL = { priority = 1, mount_valid = true },
	USEITEM = { priority = 1, instant = true },
	UNWRAP = { priority = 2, rmb = true },
	MURDER = { priority = 1, mount_valid = true },
	TEACH = { mount_valid = true },
})

topic("living", {
	WALKTO = { priority = -4, ghost_valid = true, mount_valid = true, encumbered_valid = true },
	LOOKAT = { priority = -3, instant = true, ghost_valid = true, mount_valid = true, encumbered_valid = true },
	HAUNT = { rmb = false, mindistance = 2, ghost_valid = true, ghost_exclusive = true, canforce = true },
	EAT = { mount_valid = true },
	FEED = { rmb = true, mount_valid = true },
	FEEDPLAYER = { priority = 3, rmb = true, canforce = true },
	HEAL = { mount_valid = true },
	PICK = { canforce = true, mount_valid = true },
	HARVEST = {},
	FERTILIZE = { priority = 1, mount_valid = true },
	COOK = { priority = 1, mount_valid = true },
	DRY = {},
	LIGHT = { priority = -4 },
	EXTINGUISH = {},
	SMOTHER = { priority = 1, mount_valid = true },
	ACTIVATE = { priority = 2 },
	TURNON = { priority = 2 },
	TURNOFF = { priority = 2 },
	SLEEPIN = {},
	JUMPIN = { ghost_valid = true, encumbered_valid = true },
	GOHOME = {},
	MOUNT = { priority = 1, rmb = true },
	DISMOUNT = { priority = 1, instant = true, rmb = true, mount_valid = true },
})

-- These need systems that this game lacks. Mods can name them and give them a function; until then they fail.
for id in ([[
	ABANDON ADDCOMPOSTABLE APPLYCONSTRUCTION APPLYPRESERVATIVE ATTUNE BAIT BATHBOMB BRUSH BUNDLE BUNDLESTORE CATCH
	CHANGEIN CLOSESPELLBOOK COMMENT CONSTRUCT DISMANTLE DRAW FAN FILL FILL_OCEAN FISH FISH_OCEAN INTERACT_WITH
	INVESTIGATE MAKEBALLOON MANUALEXTINGUISH MIGRATE OCEAN_FISHING_CAST OCEAN_FISHING_CATCH OCEAN_FISHING_REEL
	OCEAN_FISHING_STOP OPEN_CRAFTING PET PLANT PLANTSOIL POUR_WATER POUR_WATER_GROUNDTILE RAISE_ANCHOR LOWER_ANCHOR
	REEL REMOTERESURRECT REMOVELUNARBUILDUP REPAIR_LEAK REVIVE_CORPSE ROW ROW_FAIL SADDLE SCYTHE SHAVE STARTCHANNELING
	STEAL STEER_BOAT STOPCHANNELING STOPCONSTRUCTION STOPUSINGITEM TAKEITEM TALKTO TELEPORT TRAVEL UNLOCK UNPIN UNSADDLE
	USEITEMON USEKLAUSSACKKEY USESPELLBOOK WRAPBUNDLE WRITE ABANDON_SHIP ASSESSPLANTHAPPINESS BLINK_MAP
	EMPTY_CONTAINER LOWER_SAIL NUZZLE RAISE_SAIL USEMAGICTOOL APPLYMODULE ATTACKPLANT CATPLAYAIR
	CATPLAYGROUND ERASE_PAPER HAIRBALL HITCHUP LAYEGG LIFT_DUMBBELL MAKEHOME MARK MOLEPEEK
	MOUNT_PLANK PLANTREGISTRY_RESEARCH PLANTWEED POLLINATE SET_HEADING SLAUGHTER STOP_STEERING_BOAT TOGGLE_DEPLOY_MODE
	USE_HEAVY_OBSTACLE USE_WEREFORM_SKILL WAX WEIGH_ITEM
]]):gmatch("%S+") do
	define(id)
end

local function tagged(field, ...)
	local tags = { ... }
	return function(act)
		local subject = act[field]
		for _, tag in ipairs(tags) do
			if subject and subject:HasTag(tag) then
				return tag:upper()
			end
		end
	end
end

-- Each gives a key of the action's entry in `STRINGS.ACTIONS`, or nil for the generic text.
ACTIONS.ATTACK.strfn = tagged("target", "smashable")
ACTIONS.PICKUP.strfn = tagged("target", "heavy")
ACTIONS.PICK.strfn = tagged("target", "pickable_harvest_str")
ACTIONS.GIVE.strfn = tagged("target", "gemsocket")
ACTIONS.STORE.strfn = tagged("target", "stewer")
ACTIONS.RUMMAGE.strfn = tagged("target", "decoratable")
ACTIONS.DEPLOY.strfn = tagged("invobject", "groundtile", "wallbuilder", "fencebuilder")
ACTIONS.DROP.strfn = tagged("invobject", "trap", "mine")
ACTIONS.LOOKAT.strfn = tagged("target", "sign")

function ACTIONS.ACTIVATE.strfn(act)
	return act.target and act.target.GetActivateVerb and act.target:GetActivateVerb(act.doer)
end

function ACTIONS.CASTSPELL.strfn(act)
	return act.invobject and act.invobject.spelltype
end

function ACTIONS.CASTAOE.strfn(act)
	return act.invobject and (act.invobject.nameoverride or act.invobject.prefab):upper()
end
