local gear = require("prefabs/support/gear")
local parts = require("prefabs/support/parts")

-- TUNING has the condition under `key`, and the absorption under `key`_ABSORPTION.
local function MakeArmor(name, key, slot, tags, finish)
	return Prefab(name, function()
		local inst = parts.Item(name, "idle", unpack(tags or {}))
		inst:AddComponent("armor"):InitCondition(TUNING[key], TUNING[key .. "_ABSORPTION"])
		gear.MakeEquippable(inst, slot)
		MakeHauntableLaunch(inst)
		if finish then
			finish(inst)
		end
		return inst
	end)
end

local function flammable(inst)
	inst:AddComponent("fuel").fuelvalue = TUNING.LARGE_FUEL
	MakeSmallBurnable(inst, TUNING.SMALL_BURNTIME)
	MakeSmallPropagator(inst)
end

local function heavy(inst)
	inst.components.equippable.walkspeedmult = TUNING.ARMORMARBLE_SLOW
end

return MakeArmor("armorgrass", "ARMORGRASS", EQUIPSLOTS.BODY, { "grass" }, flammable),
	MakeArmor("armorwood", "ARMORWOOD", EQUIPSLOTS.BODY, { "wood" }, flammable),
	MakeArmor("armormarble", "ARMORMARBLE", EQUIPSLOTS.BODY, { "marble" }, heavy),
	MakeArmor("footballhat", "ARMOR_FOOTBALLHAT", EQUIPSLOTS.HEAD, { "hat" }),
	MakeArmor("wathgrithrhat", "ARMOR_WATHGRITHRHAT", EQUIPSLOTS.HEAD, { "hat", "battlehelm" })
