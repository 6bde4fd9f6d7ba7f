local parts = require("prefabs/support/parts")

local function mined(inst, _, workleft)
	local share = workleft / TUNING.ROCKS_MINE
	inst.AnimState:PlayAnimation(share < 1 / 3 and "low" or share < 2 / 3 and "med" or "full")
end

local function broken(inst)
	inst.components.lootdropper:DropLoot()
	inst:Remove()
end

local function fn()
	local inst = parts.Visible("rock", "full")
	inst.entity:AddMiniMapEntity():SetIcon("rock.png")
	MakeObstaclePhysics(inst, 1)
	inst:AddTag("boulder")

	inst:AddComponent("inspectable")
	inst:AddComponent("lootdropper"):SetLoot({ "rocks", "rocks", "rocks", "nitre", "flint" })
	local workable = inst:AddComponent("workable")
	workable:SetWorkAction(ACTIONS.MINE)
	workable:SetWorkLeft(TUNING.ROCKS_MINE)
	workable:SetOnWorkCallback(mined)
	workable:SetOnFinishCallback(broken)
	workable.savestate = true
	MakeHauntableWork(inst)
	return inst
end

return Prefab("rock1", fn)
