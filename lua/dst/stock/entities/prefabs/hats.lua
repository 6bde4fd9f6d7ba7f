local function MakeHat(name, finish)
	return Prefab(name, function()
		local inst = require("prefabs/support/parts").Item(name, "anim", "hat")
		inst:AddComponent("tradable")
		finish(inst, require("prefabs/support/gear").MakeEquippable(inst, EQUIPSLOTS.HEAD))
		return inst
	end)
end

local function garland(_inst, equippable)
	equippable.dapperness = TUNING.DAPPERNESS_TINY
end

local function straw(inst)
	inst:AddComponent("waterproofer"):SetEffectiveness(TUNING.WATERPROOFNESS_SMALL)
end

return MakeHat("flowerhat", garland), MakeHat("strawhat", straw)
