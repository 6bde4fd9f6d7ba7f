-- The states in which a player does things, and which action leads to which.
local timed = require("stategraphs/player/basics").timed

local function work(name, tag, windup, at, frames)
	return { tags = { "pre" .. name, "working" }, anim = name .. "_pre", frames = windup, after = name },
		{ tags = { "pre" .. name, tag, "working" }, anim = name .. "_loop", at = at, frames = frames }
end

local STATES = {
	doshortaction = { anim = "pickup", at = 6, frames = 10 },
	dostandingaction = { anim = "give", at = 12, frames = 14 },
	give = { tags = { "giving" }, at = 13, frames = 20 },
	domediumaction = { tags = { "doing" }, anim = "build_loop", frames = 15, atend = true },
	dolongaction = {
		tags = { "doing" },
		anim = "build_loop",
		frames = 30,
		atend = true,
		onenter = function(inst, seconds)
			if type(seconds) == "number" then
				inst.sg:SetTimeout(seconds)
			end
		end,
	},
	eat = { tags = { "busy", "nodangle" }, at = 28, frames = 45 },
	quickeat = { tags = { "busy" }, anim = "quick_eat", at = 12, frames = 20 },
	castspell = { tags = { "doing", "busy", "canrotate" }, anim = "staff", at = 53, frames = 70 },
	quickcastspell = { tags = { "doing", "busy", "canrotate" }, anim = "atk", at = 5, frames = 15 },
	veryquickcastspell = { tags = { "doing", "busy", "canrotate" }, anim = "atk", at = 3, frames = 9 },
	quicktele = { tags = { "doing", "busy", "canrotate" }, anim = "atk", at = 8, frames = 15 },
	book = { tags = { "doing" }, at = 24, frames = 40 },
	play_flute = { tags = { "doing", "playing" }, anim = "flute", at = 30, frames = 60 },
	throw = { tags = { "attack", "notalking" }, at = 7, frames = 15 },
	bugnet = { tags = { "netting", "working" }, at = 10, frames = 20 },
	till = { tags = { "doing", "busy" }, anim = "till_loop", at = 11, frames = 20 },
	terraform = { tags = { "busy" }, anim = "shovel_loop", at = 25, frames = 35 },
	makeballoon = { tags = { "doing" }, anim = "build_loop", frames = 30, atend = true },
	jumpin = { anim = "jump", at = 15, frames = 30 },
}
STATES.chop_start, STATES.chop = work("chop", "chopping", 7, 2, 14)
STATES.mine_start, STATES.mine = work("mine", "mining", 9, 7, 14)
STATES.hammer_start, STATES.hammer = work("hammer", "hammering", 9, 7, 14)
STATES.dig_start, STATES.dig = work("dig", "digging", 9, 15, 35)
STATES.bugnet_start = { tags = { "prenet", "working" }, anim = "bugnet_pre", frames = 6, after = "bugnet" }
STATES.till_start = { anim = "till_pre", frames = 6, after = "till" }

STATES.tent = {
	tags = { "tent", "sleeping" },
	at = 0,
	onupdate = function(inst)
		if inst.sleepingbag == nil then
			inst.sg:GoToState("wakeup")
		end
	end,
	onexit = function(inst)
		if inst.sleepingbag then
			inst.sleepingbag.components.sleepingbag:DoWakeUp(true)
		end
	end,
}
STATES.bedroll = STATES.tent

local function castsaoe(_, act)
	local item = act.invobject
	return item and (item:HasTag("parryweapon") and "parry_pre" or item:HasTag("book") and "book") or "castspell"
end

local function eats(_, act)
	local edible = (act.target or act.invobject).components.edible
	return edible and (edible.foodtype == FOODTYPE.MEAT and "eat" or "quickeat")
end

local function hurried(tag, state)
	return function(inst) return inst:HasTag(tag) and state or "dolongaction" end
end

local ELSEWHERE = { ATTACK = true, WALKTO = true, GOHOME = true }

-- An action that is listed in neither is a long one.
local HANDLERS = {
	doshortaction = "PICKUP DROP DEPLOY DEPLOY_TILEARRIVE ADDFUEL ADDWETFUEL STORE RUMMAGE COMBINESTACK CHECKTRAP",
	throw = "TOSS",
	dostandingaction = "ACTIVATE MOUNT CAST_SPELLBOOK",
	give = "GIVE GIVETOPLAYER GIVEALLTOPLAYER FEEDPLAYER LIGHT TURNON TURNOFF",
	makeballoon = "MAKEBALLOON",
	chop_start = "CHOP",
	mine_start = "MINE",
	hammer_start = "HAMMER",
	dig_start = "DIG",
	bugnet_start = "NET",
	till_start = "TILL",
	terraform = "TERRAFORM",
	book = "READ",
	play_flute = "PLAY",
	quicktele = "BLINK",
	jumpin = "JUMPIN",
	[function(_, act) return act.invobject and "bedroll" or "tent" end] = "SLEEPIN",
	[eats] = "EAT",
	[castsaoe] = "CASTAOE",
	[hurried("fastbuilder", "domediumaction")] = "BUILD",
	[hurried("expertchef", "domediumaction")] = "COOK",
	[function(inst, act)
		local pickable = act.target and act.target.components.pickable
		return (inst:HasTag("fastpicker") or pickable and pickable.quickpick) and "doshortaction" or "dolongaction"
	end] = "PICK",
	[function(_, act)
		return act.invobject and act.invobject:HasTag("quickcast") and "quickcastspell" or "castspell"
	end] = "CASTSPELL",
}

return function(states, _, actionhandlers)
	for name, def in pairs(STATES) do
		table.insert(states, timed(name, def))
	end
	local chosen = {}
	for state, ids in pairs(HANDLERS) do
		for id in ids:gmatch("%S+") do
			chosen[id] = state
		end
	end
	for _, action in ipairs(ACTIONS_BY_ACTION_CODE) do
		if not (action.instant or ELSEWHERE[action.id]) then
			table.insert(actionhandlers, ActionHandler(ACTIONS[action.id], chosen[action.id] or "dolongaction"))
		end
	end
end
