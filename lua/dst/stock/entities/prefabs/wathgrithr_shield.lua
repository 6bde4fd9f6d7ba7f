local gear = require("prefabs/support/gear")
local parts = require("prefabs/support/parts")

local AIM_DISTANCE = 6.5

local function hasskill(doer, rank)
	local skills = doer.components.skilltreeupdater
	return skills and skills:IsActivated("wathgrithr_arsenal_shield_" .. rank)
end

-- Swapping to the shield must not give a parry at once.
local function onowner(inst, owner)
	local rechargeable = inst.components.rechargeable
	if owner and rechargeable:GetTimeToCharge() < TUNING.WATHGRITHR_SHIELD_COOLDOWN_ONEQUIP then
		rechargeable:Discharge(TUNING.WATHGRITHR_SHIELD_COOLDOWN_ONEQUIP)
	end
end

local function raise(inst, doer, pos)
	local stretch = hasskill(doer, 2) and TUNING.SKILLS.WATHGRITHR.SHIELD_PARRY_DURATION_MULT or 1
	local duration = TUNING.WATHGRITHR_SHIELD_PARRY_DURATION * stretch
	inst.components.parryweapon:EnterParryState(doer, doer:GetAngleToPoint(pos), duration)
	inst.components.rechargeable:Discharge(TUNING.WATHGRITHR_SHIELD_COOLDOWN)
end

local function onparry(inst, doer, _, damage)
	local rechargeable = inst.components.rechargeable
	if rechargeable:GetPercent() < TUNING.WATHGRITHR_SHIELD_COOLDOWN_ONPARRY_REDUCTION then
		rechargeable:SetPercent(TUNING.WATHGRITHR_SHIELD_COOLDOWN_ONPARRY_REDUCTION)
	end
	if hasskill(doer, 3) then
		local skills = TUNING.SKILLS.WATHGRITHR
		local limits = skills.SHIELD_PARRY_BONUS_DAMAGE
		inst._lastparrytime = GetTime()
		inst._bonusdamage = math.clamp((damage or 0) * skills.SHIELD_PARRY_BONUS_DAMAGE_SCALE, limits.min, limits.max)
	end
end

local function getdamage(inst)
	local window = TUNING.SKILLS.WATHGRITHR.SHIELD_PARRY_BONUS_DAMAGE_DURATION
	local isriposte = inst._lastparrytime and GetTime() <= inst._lastparrytime + window
	return TUNING.WATHGRITHR_SHIELD_DAMAGE + (isriposte and inst._bonusdamage or 0)
end

local function onattack(inst)
	inst._lastparrytime, inst._bonusdamage = nil, nil
	inst.components.armor:TakeDamage(TUNING.WATHGRITHR_SHIELD_USEDAMAGE)
end

-- The marker stays on the wielder, and turns to show the guarded side.
local function addtargeting(inst)
	local aoetargeting = inst:AddComponent("aoetargeting")
	aoetargeting:SetAlwaysValid(true)
	aoetargeting:SetAllowRiding(false)
	local reticule = aoetargeting.reticule
	reticule.reticuleprefab = "reticulearc"
	reticule.pingprefab = "reticulearcping"
	reticule.mouseenabled = true
	reticule.targetfn = function()
		return Vector3(ThePlayer.entity:LocalToWorldSpace(AIM_DISTANCE, 0, 0))
	end
	reticule.mousetargetfn = function(_, mouse)
		local here = inst:GetPosition()
		return here + (mouse - here):GetNormalized() * AIM_DISTANCE
	end
	reticule.updatepositionfn = function(_, pos, marker)
		marker.Transform:SetPosition(inst.Transform:GetWorldPosition())
		marker:ForceFacePoint(pos)
	end
	return aoetargeting
end

return Prefab("wathgrithr_shield", function()
	local inst = parts.Item("wathgrithr_shield", "idle", "toolpunch", "battleshield", "shield")

	local weapon = inst:AddComponent("weapon")
	weapon:SetDamage(getdamage)
	weapon:SetOnAttack(onattack)
	inst:AddComponent("armor"):InitCondition(TUNING.WATHGRITHR_SHIELD_ARMOR, TUNING.WATHGRITHR_SHIELD_ABSORPTION)
	gear.MakeEquippable(inst, EQUIPSLOTS.HANDS, onowner).restrictedtag = "wathgrithrshielduser"

	local aoetargeting = addtargeting(inst)
	inst:AddComponent("aoespell"):SetSpellFn(raise)

	local parryweapon = inst:AddComponent("parryweapon")
	parryweapon:SetParryArc(TUNING.WATHGRITHR_SHIELD_PARRY_ARC)
	parryweapon:SetOnParryFn(onparry)

	local rechargeable = inst:AddComponent("rechargeable")
	rechargeable:SetOnDischargedFn(function() aoetargeting:SetEnabled(false) end)
	rechargeable:SetOnChargedFn(function() aoetargeting:SetEnabled(true) end)

	MakeHauntableLaunch(inst)
	return inst
end)
