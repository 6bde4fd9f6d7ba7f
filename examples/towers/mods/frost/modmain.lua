AddPrefabPostInit("creep", function(inst)
	inst:AddComponent("chillable")
end)

-- Turret and its caller are TypeScript.
AddHook(require("components/turret"), "Fire", function(next, self, target)
	target.components.chillable:Chill(1)
	next(self, target)
end)
