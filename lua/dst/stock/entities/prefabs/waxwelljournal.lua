local parts = require("prefabs/support/parts")
local SPELLS = require("prefabs/support/journal_spells")

-- Each pair of distances has a gap, so that a reader on the edge does not make it flicker.
local RISE_WITHIN, STAY_WITHIN = 2, 3
local NEAR, FAR = 8, 10
local NEAR_PERIOD, FAR_PERIOD = 0.1, 1

local function setfloating(inst, isfloating)
	if inst.isfloating ~= isfloating then
		inst.isfloating = isfloating
		inst.AnimState:PlayAnimation(isfloating and "proximity_loop" or "idle", isfloating)
	end
end

local function distancetoreader(inst)
	local least = math.huge
	for _, player in ipairs(AllPlayers) do
		if player:HasTag("shadowmagic") and not IsEntityDeadOrGhost(player) and player.entity:IsVisible() then
			least = math.min(least, inst:GetDistanceSqToInst(player))
		end
	end
	return math.sqrt(least)
end

local function watch(inst, wasnear)
	local distance = distancetoreader(inst)
	setfloating(inst, distance < (inst.isfloating and STAY_WITHIN or RISE_WITHIN))
	local isnear = distance < (wasnear and FAR or NEAR)
	inst._floattask = inst:DoTaskInTime(isnear and NEAR_PERIOD or FAR_PERIOD, watch, isnear)
end

local function review(inst)
	local canfloat = not (inst.components.inventoryitem:IsHeld() or inst:IsAsleep() or inst.components.fueled:IsEmpty())
	if canfloat then
		inst._floattask = inst._floattask or inst:DoTaskInTime(0, watch, true)
	else
		parts.SetTask(inst, "_floattask", nil)
		setfloating(inst, false)
	end
end

local function getstatus(inst, viewer)
	if viewer and inst.components.fueled:IsEmpty() and inst.components.spellbook:CanBeUsedBy(viewer) then
		return "NEEDSFUEL"
	end
end

local function onhaunt(inst, haunter)
	if not inst.isfloating then
		Launch(inst, haunter, TUNING.LAUNCH_SPEED_SMALL)
	end
	inst.components.hauntable.hauntvalue = TUNING.HAUNT_TINY
	return true
end

return Prefab("waxwelljournal", function()
	local inst = parts.Item("book_maxwell", "idle", "book", "shadowmagic")
	inst.isfloating = false
	inst.components.inspectable.getstatus = getstatus

	local spellbook = inst:AddComponent("spellbook")
	spellbook:SetRequiredTag("shadowmagic")
	spellbook:SetItems(SPELLS)

	local aoetargeting = inst:AddComponent("aoetargeting")
	aoetargeting:SetAllowWater(true)
	aoetargeting.reticule.reticuleprefab = "reticuleaoe"
	aoetargeting.reticule.pingprefab = "reticuleaoeping"
	aoetargeting.reticule.mouseenabled = true
	inst:AddComponent("aoespell")

	local fueled = inst:AddComponent("fueled")
	fueled.fueltype = FUELTYPE.NIGHTMARE
	fueled.accepting = true
	fueled:InitializeFuelLevel(TUNING.LARGE_FUEL * 4)

	inst:AddComponent("fuel").fuelvalue = TUNING.MED_FUEL
	MakeSmallBurnable(inst, TUNING.MED_BURNTIME)
	MakeSmallPropagator(inst)

	local hauntable = inst:AddComponent("hauntable")
	hauntable.cooldown = TUNING.HAUNT_COOLDOWN_SMALL
	hauntable:SetOnHauntFn(onhaunt)

	inst.OnEntitySleep, inst.OnEntityWake = review, review
	for _, event in ipairs({ "onputininventory", "ondropped", "percentusedchange" }) do
		inst:ListenForEvent(event, review)
	end
	return inst
end)
