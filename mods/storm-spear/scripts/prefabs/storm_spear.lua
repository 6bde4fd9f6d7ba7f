-- A prefab file runs in the game's own globals, so it needs no GLOBAL.

local function onequip(_, owner)
	owner.AnimState:OverrideSymbol("swap_object", "swap_spear", "swap_spear")
	owner.AnimState:Show("ARM_carry")
	owner.AnimState:Hide("ARM_normal")
end

local function onunequip(_, owner)
	owner.AnimState:Hide("ARM_carry")
	owner.AnimState:Show("ARM_normal")
end

local function onattack(inst, attacker, target)
	local combat = attacker.components.combat
	local second = FindEntity(target, TUNING.STORM_SPEAR.ARC_RANGE, function(other)
		return combat:CanTarget(other) and not combat:IsAlly(other)
	end, { "_combat", "monster" })
	if second then
		second.components.combat:GetAttacked(attacker, TUNING.STORM_SPEAR.ARC_DAMAGE, inst, "electric")
	end
end

local function fn()
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst.entity:AddAnimState()
	inst.entity:AddNetwork()
	MakeInventoryPhysics(inst)
	MakeInventoryFloatable(inst)
	-- It borrows the spear's art.
	inst.AnimState:SetBank("spear")
	inst.AnimState:SetBuild("swap_spear")
	inst.AnimState:PlayAnimation("idle")
	inst:AddTag("sharp")

	-- A client stops here: components belong to the server.
	inst.entity:SetPristine()
	if not TheWorld.ismastersim then
		return inst
	end

	inst:AddComponent("inspectable")
	inst:AddComponent("inventoryitem"):ChangeImageName("spear")

	local equippable = inst:AddComponent("equippable")
	equippable:SetOnEquip(onequip)
	equippable:SetOnUnequip(onunequip)

	-- An electric hit deals 1.5 times its damage, and 2.5 times to something wet.
	local weapon = inst:AddComponent("weapon")
	weapon:SetDamage(TUNING.STORM_SPEAR.DAMAGE)
	weapon:SetElectric()
	weapon:SetOnAttack(onattack)

	local finiteuses = inst:AddComponent("finiteuses")
	finiteuses:SetMaxUses(TUNING.STORM_SPEAR.USES)
	finiteuses:SetUses(TUNING.STORM_SPEAR.USES)
	finiteuses:SetOnFinished(inst.Remove)

	MakeHauntableLaunch(inst)
	return inst
end

return Prefab("storm_spear", fn)
