local parts = require("prefabs/support/parts")

local function onrepaired(_, _, doer)
	if doer then
		doer:PushEvent("repair")
	end
end

return Prefab("voidcloth_kit", function()
	local inst = parts.Item("voidcloth_kit", "idle")
	inst:AddComponent("stackable").maxsize = TUNING.STACK_SIZE_LARGEITEM
	local forgerepair = inst:AddComponent("forgerepair")
	forgerepair:SetRepairMaterial(FORGEMATERIALS.VOIDCLOTH)
	forgerepair:SetOnRepaired(onrepaired)
	MakeHauntableLaunch(inst)
	return inst
end)
