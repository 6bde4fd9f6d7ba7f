require("prefabutil")
local parts = require("prefabs/support/parts")

local CRUMBLE_TIME = 3
local MAXWELL_LINGER_TIME = 1.25

local function show(inst, animation, placed)
	inst.AnimState:PlayAnimation(animation)
	inst.MiniMapEntity:SetEnabled(placed)
	if inst.components.inventoryitem then
		inst.components.inventoryitem.nobounce = placed
	end
end

local function bite(inst, target)
	inst.AnimState:PlayAnimation("trap")
	if target then
		inst.SoundEmitter:PlaySound("dontstarve/common/trap_teeth_trigger")
		if target.components.combat then
			target.components.combat:GetAttacked(inst, TUNING.TRAP_TEETH_DAMAGE)
		end
	end
	if inst.components.finiteuses then
		inst.components.finiteuses:Use(1)
	end
end

local function crumble(inst, delay)
	inst:RemoveComponent("inventoryitem")
	inst:RemoveComponent("mine")
	inst.persists = false
	inst.AnimState:PushAnimation("used", false)
	inst:DoTaskInTime(delay + CRUMBLE_TIME, inst.Remove)
end

local function deploy(inst, pt)
	inst.components.mine:Reset()
	inst.Physics:Stop()
	inst.Physics:Teleport(pt.x, pt.y, pt.z)
end

local function haunt(inst, haunter)
	local mine, hauntable = inst.components.mine, inst.components.hauntable
	if mine == nil or mine.inactive then
		hauntable.hauntvalue = TUNING.HAUNT_TINY
		Launch(inst, haunter, TUNING.LAUNCH_SPEED_SMALL)
		return true
	elseif mine.issprung and math.random() <= TUNING.HAUNT_CHANCE_OFTEN then
		hauntable.hauntvalue = TUNING.HAUNT_SMALL
		mine:Reset()
		return true
	end
	return false
end

local function arm(inst, alignment, uses, linger)
	inst.entity:AddMiniMapEntity():SetIcon("toothtrap.png")
	inst:SetDeploySmartRadius(DEPLOYSPACING_RADIUS[DEPLOYSPACING.LESS] / 2)

	local finiteuses = inst:AddComponent("finiteuses")
	finiteuses:SetMaxUses(uses)
	finiteuses:SetUses(uses)
	finiteuses:SetOnFinished(function() crumble(inst, linger) end)

	local deployable = inst:AddComponent("deployable")
	deployable.ondeploy = deploy
	deployable:SetDeploySpacing(DEPLOYSPACING.LESS)

	inst:AddComponent("hauntable"):SetOnHauntFn(haunt)

	local mine = inst:AddComponent("mine")
	mine:SetRadius(TUNING.TRAP_TEETH_RADIUS)
	mine:SetAlignment(alignment)
	mine:SetOnExplodeFn(bite)
	mine:SetOnResetFn(function() show(inst, "idle", true) end)
	mine:SetOnSprungFn(function() show(inst, "trap_idle", true) end)
	mine:SetOnDeactivateFn(function() show(inst, "inactive", false) end)
	mine:Reset()
	return inst
end

local function portable()
	local inst = parts.Item("trap_teeth", "idle", "trap")
	inst.components.inventoryitem:SetOnDroppedFn(function()
		inst.components.mine:Deactivate()
	end)
	return arm(inst, "player", TUNING.TRAP_TEETH_USES, 0)
end

local function maxwell()
	local inst = parts.Visible("trap_teeth_maxwell", "idle", "trap")
	MakeInventoryPhysics(inst)
	inst:AddComponent("inspectable")
	return arm(inst, "nobody", 1, MAXWELL_LINGER_TIME)
end

return Prefab("trap_teeth", portable),
	Prefab("trap_teeth_maxwell", maxwell),
	MakePlacer("trap_teeth_placer", "trap_teeth", "trap_teeth", "idle")
