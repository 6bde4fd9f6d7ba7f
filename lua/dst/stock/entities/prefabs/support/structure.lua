-- What buildings, walls and planted things share.
local structure = {}

function structure.Create(bank, build, anim, tag)
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst.entity:AddAnimState()
	inst.entity:AddSoundEmitter()
	inst.entity:AddNetwork()
	inst.AnimState:SetBank(bank)
	inst.AnimState:SetBuild(build)
	inst.AnimState:PlayAnimation(anim)
	inst:AddTag(tag)
	inst.entity:SetPristine()
	inst:AddComponent("inspectable")
	return inst
end

-- After that much work it drops its loot and its contents, and is gone.
function structure.MakeDemolishable(inst, action, work)
	inst:AddComponent("lootdropper")
	local workable = inst:AddComponent("workable")
	workable:SetWorkAction(action)
	workable:SetWorkLeft(work)
	workable:SetOnFinishCallback(function()
		inst.components.lootdropper:DropLoot()
		if inst.components.container then
			inst.components.container:DropEverything()
		end
		inst:Remove()
	end)
end

-- A stackable item of which one is used up to make `product`. `place` gets the product and the point.
function structure.CreateSeed(build, tag, mode, product, place)
	local inst = require("prefabs/support/parts").Item(build, "idle", tag)
	inst:AddComponent("stackable").maxsize = TUNING.STACK_SIZE_MEDITEM
	local deployable = inst:AddComponent("deployable")
	deployable:SetDeployMode(mode)
	function deployable.ondeploy(_, pt)
		place(SpawnPrefab(product), pt)
		inst.components.stackable:Get():Remove()
	end
	return inst
end

return structure
