local parts = require("prefabs/support/parts")

local function standing(name, tag)
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst.entity:AddAnimState()
	inst.entity:AddSoundEmitter()
	inst.entity:AddNetwork()
	inst.AnimState:SetBank(name)
	inst.AnimState:SetBuild(name)
	inst:AddTag(tag)
	inst:AddComponent("inspectable")
	inst:AddComponent("lootdropper")
	return inst
end

local function cookpot()
	local inst = standing("cookpot", "structure")
	inst:AddComponent("container"):WidgetSetup("cookpot")
	inst:AddComponent("stewer")
	return inst
end

local function icebox()
	local inst = standing("icebox", "structure")
	inst:AddTag("fridge")
	inst:AddComponent("container"):WidgetSetup("icebox")
	return inst
end

local function meatrack()
	local inst = standing("meatrack", "structure")
	inst:AddComponent("dryer")
	return inst
end

local function plant(name, product, days)
	return function()
		local inst = standing(name, "plant")
		inst:AddComponent("pickable"):SetUp(product, days * TUNING.TOTAL_DAY_TIME)
		MakeMediumBurnable(inst)
		MakeSmallPropagator(inst)
		MakeNoGrowInWinter(inst)
		return inst
	end
end

local function backpack()
	local inst = parts.Item("backpack", "anim", "backpack")
	inst.components.inventoryitem.cangoincontainer = false
	inst:AddComponent("container"):WidgetSetup("backpack")
	local equippable = inst:AddComponent("equippable")
	equippable.equipslot = EQUIPSLOTS.BODY
	equippable:SetOnEquip(function(_, owner) inst.components.container:Open(owner) end)
	equippable:SetOnUnequip(function(_, owner) inst.components.container:Close(owner) end)
	return inst
end

return Prefab("cookpot", cookpot), Prefab("icebox", icebox), Prefab("meatrack", meatrack), Prefab("backpack", backpack),
	Prefab("berrybush", plant("berrybush", "berries", 3)), Prefab("grass", plant("grass", "cutgrass", 3)),
	Prefab("sapling", plant("sapling", "twigs", 4))
