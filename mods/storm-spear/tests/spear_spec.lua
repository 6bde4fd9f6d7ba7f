local function monster(x)
	return SpawnAt("dummy", Vector3(x, 0, 0))
end

local function health(inst)
	return inst.components.health.currenthealth
end

describe("the storm spear", function()
	it("arcs to the nearest other monster, and spares friends", function()
		local first, friend, second, third = monster(1), monster(2), monster(3), monster(4)
		friend:AddTag("companion")
		local spear = SpawnPrefab("storm_spear")
		ThePlayer.components.inventory:Equip(spear)
		ThePlayer.components.combat:DoAttack(first)
		assert.are.same({ 58, 100, 85, 100 }, { health(first), health(friend), health(second), health(third) })
		assert.are.equal(119, spear.components.finiteuses:GetUses())
	end)

	it("is made from a spear and two gold nuggets", function()
		local inventory = ThePlayer.components.inventory
		for _, prefab in ipairs({ "spear", "goldnugget", "goldnugget" }) do
			inventory:GiveItem(SpawnPrefab(prefab))
		end
		ThePlayer.components.builder:MakeRecipe(AllRecipes.storm_spear)
		drive.wait(3)
		assert.are.equal("Storm Spear", ThePlayer.components.combat:GetWeapon():GetDisplayName())
		assert.are.equal(0, inventory:NumItems())
	end)
end)
