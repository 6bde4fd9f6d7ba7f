local structure = require("prefabs/support/structure")

local function showing(anim)
	return function(inst) inst.AnimState:PlayAnimation(anim) end
end

local function onbuilt(inst)
	inst.AnimState:PlayAnimation("place")
	inst.AnimState:PushAnimation("closed", false)
end

local function fn()
	local inst = structure.Create("chest", "treasure_chest", "closed", "structure")
	inst:AddTag("chest")
	inst.entity:AddMiniMapEntity():SetIcon("treasurechest.png")
	local container = inst:AddComponent("container")
	container:WidgetSetup("treasurechest")
	container.onopenfn = showing("open")
	container.onclosefn = showing("close")
	structure.MakeDemolishable(inst, ACTIONS.HAMMER, 2)
	inst:ListenForEvent("onbuilt", onbuilt)
	return inst
end

return Prefab("treasurechest", fn),
	MakePlacer("treasurechest_placer", "chest", "treasure_chest", "closed")
