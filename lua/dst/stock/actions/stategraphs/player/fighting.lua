-- Attacking, parrying, flinching and dying.
local timed = require("stategraphs/player/basics").timed

local BUSY = { "busy", "pausepredict" }
local PARRY_WINDUP = 4 * FRAMES

local function isdead(inst)
	return inst.components.health:IsDead()
end

local function goes(event, state)
	return EventHandler(event, function(inst, data)
		if not isdead(inst) then
			inst.sg:GoToState(state, data)
		end
	end)
end

local function startattack(inst)
	local combat, target = inst.components.combat, inst.bufferedaction and inst.bufferedaction.target
	combat:SetTarget(target)
	combat:StartAttack()
	inst.sg.statemem.attacktarget = target
	inst.sg:SetTimeout(math.max(combat.min_attack_period, 13 * FRAMES))
end

local function endattack(inst)
	inst.components.combat:SetTarget(nil)
	if inst.sg:GetTimeInState() < 7 * FRAMES then
		inst.components.combat:CancelAttack()
	end
end

local function startparry(inst, stance)
	local weapon = stance.weapon
	if stance.direction then
		inst.Transform:SetRotation(stance.direction)
	end
	inst.sg:SetTimeout((stance.duration or 1) + PARRY_WINDUP)
	inst.components.combat.redirectdamagefn = function(_, attacker, damage, with, stimuli)
		local parry, equippable = weapon and weapon.components.parryweapon, weapon and weapon.components.equippable
		return parry and weapon:IsValid() and equippable and equippable:IsEquipped()
			and parry:TryParry(inst, attacker, damage, with, stimuli) and weapon or nil
	end
end

local function states()
	return {
		attack = {
			tags = { "attack", "notalking", "abouttoattack" }, anim = "atk", at = 8, onenter = startattack, onexit = endattack,
		},
		attack_wait = {
			tags = { "abouttoattack" },
			anim = "idle_loop",
			after = "attack",
			onenter = function(inst) inst.sg:SetTimeout(inst.components.combat:GetCooldown()) end,
		},
		parry_pre = {
			tags = { "preparrying", "busy" },
			at = 0,
			frames = 4,
			onenter = function(inst)
				local weapon = inst.bufferedaction and inst.bufferedaction.invobject
				if weapon and weapon.components.parryweapon then
					weapon.components.parryweapon:OnPreParry(inst)
				end
			end,
		},
		parry_idle = {
			tags = { "parrying", "notalking" },
			anim = "parry_loop",
			onenter = startparry,
			onexit = function(inst) inst.components.combat.redirectdamagefn = nil end,
			events = {
				goes("performaction", "idle"),
				EventHandler("attacked", function(inst, data)
					if not data.redirected and not isdead(inst) then
						inst.sg:GoToState("hit")
					end
					return true
				end),
			},
		},
		hit = { tags = BUSY, frames = 6 },
		knockback = { tags = BUSY, anim = "knockback_high", frames = 30 },
		toolbroke = { tags = BUSY, anim = "hit", frames = 10 },
		armorbroke = { tags = BUSY, anim = "hit", frames = 10 },
		frozen = { tags = { "busy", "frozen" }, events = { goes("onthaw", "thaw"), goes("unfreeze", "hit") } },
		thaw = { tags = { "busy", "thawing" }, anim = "frozen_loop_pst", events = { goes("unfreeze", "hit") } },
		knockout = { tags = { "busy", "knockout", "sleeping" }, anim = "dozy", events = { goes("cometo", "wakeup") } },
		wakeup = { tags = { "busy", "waking" }, frames = 30 },
		death = {
			tags = { "busy", "dead", "pausepredict" },
			events = { EventHandler("animover", function(inst) inst:PushEvent("makeplayerghost", { skeleton = true }) end) },
		},
	}
end

-- The stance is taken within `combat_parry`, so an earlier hit can still be waiting here and must not end it.
local function onattacked(inst)
	if not isdead(inst) and not inst.sg:HasAnyStateTag("parrying", "preparrying", "nointerrupt", "frozen", "thawing") then
		inst.sg:GoToState("hit")
	end
end

return function(list, events, actionhandlers)
	for name, def in pairs(states()) do
		table.insert(list, timed(name, def))
	end
	ConcatArrays(events, {
		EventHandler("attacked", onattacked),
		EventHandler("death", function(inst)
			if isdead(inst) then
				inst.sg:GoToState("death")
			end
		end),
		goes("knockback", "knockback"),
		goes("toolbroke", "toolbroke"),
		goes("armorbroke", "armorbroke"),
		goes("freeze", "frozen"),
		goes("knockedout", "knockout"),
	})
	table.insert(actionhandlers, ActionHandler(ACTIONS.ATTACK, function(inst)
		return not isdead(inst) and (inst.components.combat:InCooldown() and "attack_wait" or "attack")
	end))
end
