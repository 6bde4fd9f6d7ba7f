local function equip(prefab)
	local item = SpawnPrefab(prefab)
	ThePlayer.components.inventory:Equip(item)
	return item
end

describe("house rules", function()
	it("scale traps and monsters", { options = { trap_damage = 0.5, monster_health = 2 } }, function()
		local monster = SpawnAt("dummy", Vector3(10, 0, 0))
		local trap = SpawnAt("trap_teeth", monster)
		drive.wait(1)
		assert.are.equal(170, monster.components.health.currenthealth)
		assert.are.equal(9, trap.components.finiteuses:GetUses())
	end)

	it("make a weapon last twice as long by default", function()
		local spear = equip("spear")
		ThePlayer.components.combat:DoAttack(SpawnPrefab("dummy"))
		assert.are.equal(149.5, spear.components.finiteuses:GetUses())
	end)

	it("limit what armor absorbs", { options = { max_absorption = 0.6 } }, function()
		equip("armormarble")
		ThePlayer.components.combat:GetAttacked(nil, 100)
		assert.are.equal(110, ThePlayer.components.health.currenthealth)
	end)
end)
