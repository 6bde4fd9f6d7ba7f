local function freezable(level, resistance)
	return function(inst, symbol, offset)
		local component = inst:AddComponent("freezable")
		component:SetShatterFXLevel(level)
		component:SetResistance(resistance)
		component:AddShatterFX("shatter", offset or Vector3(), symbol)
		return component
	end
end

MakeTinyFreezableCharacter = freezable(1, 1)
MakeSmallFreezableCharacter = freezable(2, 1)
MakeMediumFreezableCharacter = freezable(3, 2)
MakeLargeFreezableCharacter = freezable(4, 3)
MakeHugeFreezableCharacter = freezable(5, 4)

-- A creature that starves in a pocket leaves its loot there.
local function starve(inst)
	local holder, lootdropper = inst.components.inventoryitem:GetContainer(), inst.components.lootdropper
	if holder == nil then
		return
	end
	local loot = {}
	for _ = 1, lootdropper and (inst.components.stackable and inst.components.stackable:StackSize() or 1) or 0 do
		ConcatArrays(loot, lootdropper:GenerateLoot())
	end
	inst:Remove()
	for _, prefab in ipairs(loot) do
		local item = SpawnPrefab(prefab)
		if item then
			holder:GiveItem(item)
		end
	end
end

function MakeSmallPerishableCreaturePristine(inst)
	inst:AddTag("show_spoilage")
end

function MakeSmallPerishableCreature(inst, starvetime, onpocketed, ondropped)
	MakeSmallPerishableCreaturePristine(inst)
	local perishable = inst:AddComponent("perishable")
	perishable:SetPerishTime(starvetime)
	perishable:StopPerishing()
	perishable:SetOnPerishFn(starve)
	inst.components.inventoryitem:SetOnPutInInventoryFn(function(_, owner)
		perishable:StartPerishing()
		if onpocketed then
			onpocketed(inst, owner)
		end
	end)
	inst.components.inventoryitem:SetOnDroppedFn(function()
		perishable:StopPerishing()
		if ondropped then
			ondropped(inst)
		end
	end)
end

function MakeFeedableSmallLivestockPristine(inst)
	MakeSmallPerishableCreaturePristine(inst)
	inst:AddTag("small_livestock")
end

function MakeFeedableSmallLivestock(inst, ...)
	MakeFeedableSmallLivestockPristine(inst)
	MakeSmallPerishableCreature(inst, ...)
	local eater = inst.components.eater or inst:AddComponent("eater")
	eater:SetOnEatFn(function()
		inst.components.perishable:SetPercent(1)
	end)
end

function PreventTargetingOnAttacked(inst, attacker, tag)
	if attacker == nil or not attacker:HasTag(tag) then
		return false
	end
	-- Other listeners for the same attack may yet make it the target.
	inst:DoTaskInTime(0, function()
		if inst.components.combat:TargetIs(attacker) then
			inst.components.combat:DropTarget()
		end
	end)
	return true
end
