local gear = require("prefabs/support/gear")
local parts = require("prefabs/support/parts")
local Talk = require("prefabs/support/battleaxe_talk")

local LIFELESS = { "structure", "wall", "balloon", "groundspike", "smashable", "veggie" }
local UNFINISHED_BOSSES = { alterguardian_phase1 = true, alterguardian_phase2 = true }
local LOST_ON_BREAKING = { "equippable", "weapon", "tool", "hunger" }

-- The axe's own methods, which mods may replace on an instance.
local Axe = {}

local function applylevel(inst)
	local row, components = TUNING.SHADOW_BATTLEAXE.LEVEL[inst.level], inst.components
	inst._lifesteal = row.LIFE_STEAL
	components.planardamage:SetBaseDamage(row.PLANAR_DAMAGE)
	components.inventoryitem:ChangeImageName("shadow_battleaxe_l" .. inst.level)
	if components.tool then
		components.tool:SetAction(ACTIONS.CHOP, row.CHOPPING_EFFICIENCY)
	end
	local hunger = components.hunger
	if hunger then
		hunger:SetRate(row.HUNGER_RATE)
		if row.HUNGER_RATE > 0 then
			hunger:Resume()
		else
			hunger:Pause()
		end
	end
end

function Axe.SetLevel(inst, level, loading)
	local threshold = TUNING.SHADOW_BATTLEAXE.LEVEL_THRESHOLDS[level]
	if threshold == nil or level == inst.level then
		return
	end
	inst.level = level
	if not loading then
		inst.epic_kill_count = math.min(inst.epic_kill_count, threshold)
	end
	applylevel(inst)
end

function Axe.TryLevelingUp(inst)
	local needed = TUNING.SHADOW_BATTLEAXE.LEVEL_THRESHOLDS[inst.level + 1]
	if needed == nil or inst.epic_kill_count < needed then
		return false
	end
	inst:SetLevel(inst.level + 1)
	return true
end

function Axe.IsEpicCreature(_, target)
	return target:HasTag("epic") and not target:HasTag("smallepic") and not UNFINISHED_BOSSES[target.prefab]
end

function Axe.CheckForEpicCreatureKilled(inst, target)
	if not inst:IsEpicCreature(target) then
		return false
	end
	local thresholds = TUNING.SHADOW_BATTLEAXE.LEVEL_THRESHOLDS
	inst.epic_kill_count = math.min(inst.epic_kill_count + 1, thresholds[#thresholds])
	inst:TryLevelingUp()
	return true
end

function Axe.TrackTarget(inst, target)
	if inst._hittimes[target] == nil then
		gear.MoveListeners(inst, inst._targetlisteners, nil, target)
	end
	inst._hittimes[target] = GetTime()
end

function Axe.ForgetTarget(inst, target)
	gear.MoveListeners(inst, inst._targetlisteners, target, nil)
	inst._hittimes[target] = nil
end

function Axe.DoAttackEffects(_, _, target)
	return SpawnAt("hitsparks_fx", target:GetPosition())
end

function Axe.DoLifeSteal(inst, owner, target)
	local health, sanity = owner.components.health, owner.components.sanity
	if inst._lifesteal > 0 and health and health:IsHurt() and not target:HasAnyTag(LIFELESS) then
		health:DoDelta(inst._lifesteal, false, "shadow_battleaxe")
		if sanity then
			sanity:DoDelta(-inst._lifesteal * TUNING.SHADOW_BATTLEAXE.LIFE_STEAL_SANITY_LOSS_SCALE)
		end
	end
end

-- The damage is touched only when the bonus comes or goes, so that a mod's own figure stays otherwise.
local function sethatbonus(inst, hat)
	local ison = hat ~= nil and hat.prefab == "voidclothhat"
	if ison ~= inst._hashatbonus and inst.components.weapon then
		inst._hashatbonus = ison
		local factor = ison and TUNING.WEAPONS_VOIDCLOTH_SETBONUS_DAMAGE_MULT or 1
		inst.components.weapon:SetDamage(TUNING.SHADOW_BATTLEAXE.DAMAGE * factor)
		inst.components.planardamage:AddBonus(inst, ison and TUNING.WEAPONS_VOIDCLOTH_SETBONUS_PLANAR_DAMAGE or 0, "setbonus")
	end
end

function Axe.SetBuffOwner(inst, owner)
	gear.MoveListeners(inst, inst._ownerlisteners, inst._owner, owner)
	inst._owner = owner
	sethatbonus(inst, gear.GetEquipped(owner, EQUIPSLOTS.HEAD))
end

function Axe.OnSave(inst, data)
	data.epic_kill_count = inst.epic_kill_count > 0 and inst.epic_kill_count or nil
end

function Axe.OnLoad(inst, data)
	inst.epic_kill_count = data and data.epic_kill_count or 0
	local earned = 1
	for level, threshold in ipairs(TUNING.SHADOW_BATTLEAXE.LEVEL_THRESHOLDS) do
		earned = inst.epic_kill_count >= threshold and level or earned
	end
	inst:SetLevel(earned, true)
end

local function onowner(inst, owner)
	inst:SetBuffOwner(owner)
	inst:ToggleTalking(owner ~= nil, owner)
	for target in pairs(owner and {} or inst._hittimes) do
		inst:ForgetTarget(target)
	end
end

local function onattack(inst, owner, target)
	if owner == nil or target == nil then
		return
	end
	inst:DoAttackEffects(owner, target)
	inst:DoLifeSteal(owner, target)
	if IsEntityDead(target) then
		inst.components.hunger:DoDelta(TUNING.SHADOW_BATTLEAXE.HUNGER_GAIN_ONKILL)
		inst:SayRegularChatLine("creature_killed", owner)
		-- A tracked one was judged as it died.
		if inst._hittimes[target] == nil then
			inst:CheckForEpicCreatureKilled(target)
		end
	elseif inst:IsEpicCreature(target) then
		inst:TrackTarget(target)
	end
end

local function onstarve(inst)
	inst:SayRegularChatLine("starving", inst._owner)
	inst.components.finiteuses:Use(1)
end

local function makeintact(inst)
	gear.MakeEquippable(inst, EQUIPSLOTS.HANDS, onowner).dapperness = -TUNING.DAPPERNESS_MED
	local weapon = inst:AddComponent("weapon")
	weapon:SetDamage(TUNING.SHADOW_BATTLEAXE.DAMAGE)
	weapon:SetOnAttack(onattack)
	inst:AddComponent("tool"):EnableToughWork(true)
	local hunger = inst:AddComponent("hunger")
	hunger:SetMax(TUNING.SHADOW_BATTLEAXE.MAX_HUNGER)
	hunger:SetOverrideStarveFn(onstarve)
	applylevel(inst)
end

local function setbroken(inst, isbroken)
	inst.isbroken:set(isbroken)
	gear.ShowBroken(inst, isbroken)
end

local function onbroken(inst)
	for _, name in ipairs(LOST_ON_BREAKING) do
		inst:RemoveComponent(name)
	end
	inst:SetLevel(1)
	setbroken(inst, true)
end

local function onrepaired(inst)
	if inst.isbroken:value() then
		makeintact(inst)
		setbroken(inst, false)
	end
end

local function makelisteners(inst)
	local function onheadgear(owner, data)
		if data.eslot == EQUIPSLOTS.HEAD then
			sethatbonus(inst, gear.GetEquipped(owner, EQUIPSLOTS.HEAD))
		end
	end
	local function onworking(owner)
		local iswoodcutter = owner:HasTag("woodcutter")
		if iswoodcutter and owner.components.sanity then
			owner.components.sanity:DoDelta(-TUNING.SANITY_MED)
		end
		inst:SayRegularChatLine(iswoodcutter and "chopping_woodie" or "chopping", owner)
	end
	inst._ownerlisteners = { equip = onheadgear, unequip = onheadgear, working = onworking }
	inst._targetlisteners = {
		onremove = function(target) inst:ForgetTarget(target) end,
		death = function(target)
			if GetTime() <= inst._hittimes[target] + TUNING.SHADOW_BATTLEAXE.RECENT_TARGET_TIME then
				inst:CheckForEpicCreatureKilled(target)
			end
		end,
	}
end

return Prefab("shadow_battleaxe", function()
	local inst = parts.Item("shadow_battleaxe", "idle", "sharp", "show_broken_ui", "shadow_item")
	shallowcopy(Axe, inst)
	shallowcopy(Talk, inst)
	inst.level = 1
	inst.epic_kill_count = 0
	inst.isbroken = net_bool(inst.GUID, "shadow_battleaxe.isbroken", "isbrokendirty")
	inst._hashatbonus = false
	inst._hittimes = {}
	inst._quietuntil = {}
	makelisteners(inst)

	inst:AddComponent("talker")
	inst:AddComponent("planardamage")
	inst:AddComponent("damagetypebonus"):AddBonus("lunar_aligned", inst, TUNING.WEAPONS_NIGHTMARE_VS_LUNAR_BONUS)
	inst:AddComponent("shadowlevel"):SetDefaultLevel(TUNING.SHADOW_BATTLEAXE_SHADOW_LEVEL)
	local finiteuses = inst:AddComponent("finiteuses")
	finiteuses:SetMaxUses(TUNING.SHADOW_BATTLEAXE.USES)
	finiteuses:SetUses(TUNING.SHADOW_BATTLEAXE.USES)
	finiteuses:SetConsumption(ACTIONS.CHOP, 1)
	makeintact(inst)

	MakeForgeRepairable(inst, FORGEMATERIALS.VOIDCLOTH, onbroken, onrepaired)
	MakeHauntableLaunch(inst)
	return inst
end)
