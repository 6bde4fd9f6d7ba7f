local gear = require("prefabs/support/gear")
local parts = require("prefabs/support/parts")

local STREAK = "ARMOR_VOIDCLOTH_SETBONUS_PLANARDAMAGE_"

local function endstreak(inst)
	local streak = inst._streak
	if streak then
		inst._streak = nil
		streak.decay:Cancel()
		streak.planardamage:RemoveBonus(inst)
	end
end

-- Runs before the damage is worked out, so each hit gains from itself.
local function extendstreak(inst, owner)
	local weapon = gear.GetEquipped(owner, EQUIPSLOTS.HANDS)
	local planardamage = weapon and weapon:HasTag("shadow_item") and weapon.components.planardamage
	if planardamage then
		local most = TUNING[STREAK .. "MAX_HITS"]
		local hits = math.min(most, inst._streak and inst._streak.hits + 1 or 1)
		endstreak(inst)
		planardamage:AddBonus(inst, TUNING[STREAK .. "MAX"] * hits / most)
		local decay = inst:DoTaskInTime(TUNING[STREAK .. "DECAY_TIME"], endstreak)
		inst._streak = { hits = hits, planardamage = planardamage, decay = decay }
	end
end

local function onowner(inst, owner)
	gear.MoveListeners(inst, inst._ownerlisteners, inst._owner, owner)
	inst._owner = owner
	endstreak(inst)
end

local function onbroken(inst)
	inst:RemoveComponent("equippable")
	gear.ShowBroken(inst, true)
end

local function onrepaired(inst)
	if inst.components.equippable == nil then
		gear.MakeEquippable(inst, EQUIPSLOTS.HEAD, onowner)
		gear.ShowBroken(inst, false)
	end
end

return Prefab("voidclothhat", function()
	local inst = parts.Item("voidclothhat", "idle", "hat", "cloth", "shadow_item", "show_broken_ui", "miasmaimmune")
	inst._ownerlisteners = {
		onattackother = function(owner) extendstreak(inst, owner) end,
		attacked = function() endstreak(inst) end,
		unequip = function(_, data)
			if data.eslot == EQUIPSLOTS.HANDS then
				endstreak(inst)
			end
		end,
	}
	gear.MakeEquippable(inst, EQUIPSLOTS.HEAD, onowner)
	inst:AddComponent("armor"):InitCondition(TUNING.ARMOR_VOIDCLOTH_HAT, TUNING.ARMOR_VOIDCLOTH_HAT_ABSORPTION)
	inst:AddComponent("planardefense"):SetBaseDefense(TUNING.ARMOR_VOIDCLOTH_HAT_PLANAR_DEF)
	inst:AddComponent("shadowlevel"):SetDefaultLevel(TUNING.VOIDCLOTHHAT_SHADOW_LEVEL)
	inst:AddComponent("tradable")

	local resist = inst:AddComponent("damagetyperesist")
	resist:AddResist("shadow_aligned", inst, TUNING.ARMOR_VOIDCLOTH_SHADOW_RESIST)
	local setbonus = inst:AddComponent("setbonus")
	setbonus:SetSetName(EQUIPMENTSETNAMES.VOIDCLOTH)
	setbonus:SetOnEnabledFn(function()
		resist:AddResist("shadow_aligned", inst, TUNING.ARMOR_VOIDCLOTH_SETBONUS_SHADOW_RESIST, "setbonus")
	end)
	setbonus:SetOnDisabledFn(function() resist:RemoveResist("shadow_aligned", inst, "setbonus") end)

	MakeForgeRepairable(inst, FORGEMATERIALS.VOIDCLOTH, onbroken, onrepaired)
	MakeHauntableLaunch(inst)
	return inst
end)
