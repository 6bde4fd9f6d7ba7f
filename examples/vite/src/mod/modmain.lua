AddPrefabPostInit("dummy", function(inst)
	local health = inst.components.health
	health:SetMaxHealth(250)
	inst:ListenForEvent("attacked", function()
		inst:DoTaskInTime(1, function()
			health:SetPercent(1)
		end)
	end)
end)
