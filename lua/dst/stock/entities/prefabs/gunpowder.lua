local function fn()
	local inst = require("prefabs/support/parts").Item("gunpowder", "idle", "explosive")
	inst:AddComponent("stackable").maxsize = TUNING.STACK_SIZE_SMALLITEM
	inst:AddComponent("tradable")
	inst:AddComponent("explosive").explosivedamage = TUNING.GUNPOWDER_DAMAGE
	MakeSmallBurnable(inst, 3)
	inst.components.burnable:SetOnBurntFn(nil)
	return inst
end

return Prefab("gunpowder", fn)
