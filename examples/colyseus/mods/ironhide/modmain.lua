AddPrefabPostInit("dummy", function(inst)
	local health = inst.components.health
	health:SetMaxHealth(health.maxhealth * 5)
end)
