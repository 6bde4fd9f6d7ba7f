local gear = require("prefabs/support/gear")
local parts = require("prefabs/support/parts")

-- `damage` and `uses` name figures in TUNING, which are read as each item is made.
local function MakeWeapon(name, damage, uses, tags, finish)
	return Prefab(name, function()
		local inst = parts.Item(name, "idle", unpack(tags or {}))
		inst:AddComponent("weapon"):SetDamage(TUNING[damage])
		if uses then
			local finiteuses = inst:AddComponent("finiteuses")
			finiteuses:SetMaxUses(TUNING[uses])
			finiteuses:SetUses(TUNING[uses])
			finiteuses:SetOnFinished(inst.Remove)
		end
		gear.MakeEquippable(inst, EQUIPSLOTS.HANDS)
		MakeHauntableLaunch(inst)
		if finish then
			finish(inst)
		end
		return inst
	end)
end

local function tool(action, isgolden)
	return function(inst)
		local wear = isgolden and 1 / TUNING.GOLDENTOOLFACTOR or 1
		inst:AddComponent("tool"):SetAction(ACTIONS[action])
		inst.components.finiteuses:SetConsumption(ACTIONS[action], wear)
		inst.components.weapon.attackwear = isgolden and wear or nil
	end
end

return MakeWeapon("spear", "SPEAR_DAMAGE", "SPEAR_USES", { "sharp", "pointy" }),
	MakeWeapon("spear_wathgrithr", "WATHGRITHR_SPEAR_DAMAGE", "WATHGRITHR_SPEAR_USES", { "sharp", "pointy" }),
	MakeWeapon("tentaclespike", "SPIKE_DAMAGE", "SPIKE_USES", { "sharp" }),
	MakeWeapon("nightsword", "NIGHTSWORD_DAMAGE", "NIGHTSWORD_USES", { "sharp", "shadow_item" }, function(inst)
		inst.components.equippable.dapperness = TUNING.CRAZINESS_MED
	end),
	MakeWeapon("cane", "CANE_DAMAGE", nil, nil, function(inst)
		inst.components.equippable.walkspeedmult = TUNING.CANE_SPEED_MULT
	end),
	MakeWeapon("axe", "AXE_DAMAGE", "AXE_USES", { "sharp" }, tool("CHOP")),
	MakeWeapon("goldenaxe", "AXE_DAMAGE", "AXE_USES", { "sharp" }, tool("CHOP", true)),
	MakeWeapon("pickaxe", "PICK_DAMAGE", "PICKAXE_USES", { "sharp" }, tool("MINE")),
	MakeWeapon("goldenpickaxe", "PICK_DAMAGE", "PICKAXE_USES", { "sharp" }, tool("MINE", true)),
	MakeWeapon("shovel", "SHOVEL_DAMAGE", "SHOVEL_USES", nil, tool("DIG")),
	MakeWeapon("goldenshovel", "SHOVEL_DAMAGE", "SHOVEL_USES", nil, tool("DIG", true)),
	MakeWeapon("hammer", "HAMMER_DAMAGE", "HAMMER_USES", { "hammer" }, tool("HAMMER"))
