-- The shadow battleaxe's remarks. A topic's cooldown is its entry in TALK_INTERVAL.
local parts = require("prefabs/support/parts")

local Talk = {}

local LINES = {
	overtime = { "Find me something big.", "My edge grows dull with waiting." },
	chopping = { "Wood again?", "Trees are thin fare." },
	chopping_woodie = { "Does your other axe know about us?" },
	creature_killed = { "That will do for now.", "Another." },
	starving = { "Feed me, or I eat myself." },
}

function Talk.SayRegularChatLine(inst, topic)
	topic = topic or "overtime"
	local lines = (STRINGS.SHADOW_BATTLEAXE_TALK or LINES)[topic] or LINES[topic]
	if lines and GetTime() >= (inst._quietuntil[topic] or 0) then
		inst._quietuntil[topic] = GetTime() + (TUNING.SHADOW_BATTLEAXE.TALK_INTERVAL[topic:upper()] or 0)
		inst.components.talker:Say(GetRandomItem(lines))
	end
end

local function mutter(inst)
	inst._quietuntil.overtime = nil
	inst:SayRegularChatLine("overtime")
end

function Talk.ToggleTalking(inst, ison)
	local period = TUNING.SHADOW_BATTLEAXE.TALK_INTERVAL.OVERTIME
	parts.SetTask(inst, "_talktask", ison and inst:DoPeriodicTask(period, mutter) or nil)
end

return Talk
