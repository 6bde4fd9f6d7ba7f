require("prefabutil")
local parts = require("prefabs/support/parts")

local SNAP_DELAY = 8 * FRAMES
local SPARED = { "notraptrigger", "flying", "ghost", "playerghost" }
local PREY = { "monster", "character", "animal" }

local function vary(figure)
	return GetRandomWithVariance(figure.BASE, figure.VARIANCE)
end

local function snap(inst)
	inst._snap_task = nil
	inst.SoundEmitter:PlaySound("turnoftides/creatures/together/starfishtrap/trap")
	for _, victim in ipairs(parts.FindAround(inst, TUNING.STARFISH_TRAP_RADIUS, { "_combat" }, SPARED, PREY)) do
		local combat = victim.components.combat
		if combat and parts.IsPresent(victim) and combat:CanBeAttacked(inst) then
			combat:GetAttacked(inst, TUNING.STARFISH_TRAP_DAMAGE)
		end
	end
end

local function reopenin(inst, seconds)
	parts.SetTask(inst, "_reset_task", inst:DoTaskInTime(seconds, function()
		inst.components.mine:Reset()
	end))
end

local function close(inst)
	inst.AnimState:PlayAnimation("trap_idle", true)
	reopenin(inst, vary(TUNING.STARFISH_TRAP_NOTDAY_RESET))
end

local function explode(inst, target)
	close(inst)
	inst.AnimState:PlayAnimation("trap")
	inst.AnimState:PushAnimation("trap_idle")
	if target and inst._snap_task == nil then
		inst._snap_task = inst:DoTaskInTime(SNAP_DELAY, snap)
	end
end

local function open(inst)
	parts.SetTask(inst, "_reset_task", nil)
	inst.AnimState:PlayAnimation("idle", true)
end

local function uproot(inst)
	inst.components.lootdropper:SpawnLootPrefab("dug_trap_starfish")
	inst:Remove()
end

local function getstatus(inst)
	return inst.components.mine.issprung and "CLOSED" or nil
end

local function save(inst, data)
	data.reset_task_time_remaining = inst._reset_task and GetTaskRemaining(inst._reset_task)
end

local function load(inst, data)
	if data and data.reset_task_time_remaining then
		reopenin(inst, data.reset_task_time_remaining)
	end
end

local function trap()
	local inst = parts.Visible("star_trap", "idle", "trap", "trapdamage", "birdblocker", "wet")
	inst.entity:AddMiniMapEntity():SetIcon("star_trap.png")
	inst:SetDeploySmartRadius(1)
	inst:AddComponent("inspectable").getstatus = getstatus
	inst:AddComponent("lootdropper")
	inst:AddComponent("hauntable").hauntvalue = TUNING.HAUNT_TINY

	local workable = inst:AddComponent("workable")
	workable:SetWorkAction(ACTIONS.DIG)
	workable:SetWorkLeft(1)
	workable:SetOnFinishCallback(uproot)

	local mine = inst:AddComponent("mine")
	mine:SetRadius(TUNING.STARFISH_TRAP_RADIUS)
	mine:SetAlignment(nil)
	mine:SetReusable(false)
	mine:SetTestTimeFn(function() return vary(TUNING.STARFISH_TRAP_TIMING) end)
	mine:SetOnExplodeFn(explode)
	mine:SetOnResetFn(open)
	mine:SetOnSprungFn(close)
	mine:SetOnDeactivateFn(uproot)
	mine:Reset()

	inst.OnSave = save
	inst.OnLoad = load
	return inst
end

local function plant(inst, pt)
	local planted = SpawnPrefab("trap_starfish")
	planted.Transform:SetPosition(pt.x, pt.y, pt.z)
	planted.components.mine:Spring()
	inst:Remove()
end

local function dug()
	local inst = parts.Item("star_trap", "inactive")
	inst.components.inventoryitem:InheritMoisture(100, true)
	inst:AddComponent("stackable").maxsize = TUNING.STACK_SIZE_LARGEITEM
	inst:AddComponent("deployable").ondeploy = plant
	return inst
end

return Prefab("trap_starfish", trap),
	Prefab("dug_trap_starfish", dug),
	MakePlacer("dug_trap_starfish_placer", "star_trap", "star_trap", "trap_idle")
