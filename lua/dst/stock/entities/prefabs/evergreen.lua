local parts = require("prefabs/support/parts")

local function chopped(inst)
	inst.AnimState:PlayAnimation("chop_normal")
	inst.AnimState:PushAnimation("sway1_loop_normal", true)
end

local function dugup(inst)
	inst.components.lootdropper:SpawnLootPrefab("log")
	inst:Remove()
end

local function makestump(inst)
	inst:AddTag("stump")
	inst:RemoveTag("shelter")
	inst.AnimState:PlayAnimation("stump_normal")
	RemovePhysicsColliders(inst)
	local workable = inst.components.workable
	workable:SetWorkAction(ACTIONS.DIG)
	workable:SetWorkLeft(1)
	workable:SetOnWorkCallback(nil)
	workable:SetOnFinishCallback(dugup)
end

local function felled(inst)
	inst.components.lootdropper:DropLoot()
	makestump(inst)
end

local function OnSave(inst, data)
	data.stump = inst:HasTag("stump") or nil
end

local function OnLoad(inst, data)
	if data and data.stump then
		makestump(inst)
	end
end

-- A tree of middle size, which does not grow.
local function fn()
	local inst = parts.Visible("evergreen_short", "sway1_loop_normal")
	inst.entity:AddMiniMapEntity():SetIcon("evergreen.png")
	inst.AnimState:SetBuild("evergreen_new")
	inst.AnimState:PlayAnimation("sway1_loop_normal", true)
	MakeObstaclePhysics(inst, 0.25)
	for _, tag in ipairs({ "plant", "tree", "evergreens", "shelter" }) do
		inst:AddTag(tag)
	end

	inst:AddComponent("inspectable")
	inst:AddComponent("lootdropper"):SetLoot({ "log", "log", "pinecone" })
	local workable = inst:AddComponent("workable")
	workable:SetWorkAction(ACTIONS.CHOP)
	workable:SetWorkLeft(TUNING.EVERGREEN_CHOPS_NORMAL)
	workable:SetOnWorkCallback(chopped)
	workable:SetOnFinishCallback(felled)
	MakeLargeBurnable(inst)
	MakeMediumPropagator(inst)
	MakeHauntableWork(inst)

	inst.OnSave = OnSave
	inst.OnLoad = OnLoad
	return inst
end

return Prefab("evergreen", fn)
