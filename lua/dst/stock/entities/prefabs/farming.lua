local gear = require("prefabs/support/gear")
local parts = require("prefabs/support/parts")

local function hoe()
	local inst = parts.Item("quagmire_hoe", "idle", "sharp")
	inst:AddComponent("farmtiller")
	inst:AddInherentAction(ACTIONS.TILL)
	gear.MakeEquippable(inst, EQUIPSLOTS.HANDS)
	return inst
end

local function pitchfork()
	local inst = parts.Item("pitchfork", "idle", "sharp")
	inst:AddComponent("terraformer")
	inst:AddInherentAction(ACTIONS.TERRAFORM)
	gear.MakeEquippable(inst, EQUIPSLOTS.HANDS)
	return inst
end

local function soil()
	local inst = require("prefabs/support/structure").Create("farm_soil", "farm_soil", "till_idle", "soil")
	inst:ListenForEvent("collapsesoil", function() inst:Remove() end)
	inst:ListenForEvent("breaksoil", function()
		inst.persists = false
		inst:AddTag("NOCLICK")
		inst:AddTag("NOBLOCK")
		inst.AnimState:PlayAnimation("collapse_idle")
	end)
	return inst
end

return Prefab("farm_hoe", hoe), Prefab("pitchfork", pitchfork), Prefab("farm_soil", soil)
