local chestfunctions = {}

-- `loot` lists { item, count, chance, initfn }, where `item` is a prefab or a list to choose from.
function chestfunctions.AddChestItems(chest, loot, number)
	for _, entry in ipairs(number and PickSome(number, shallowcopy(loot)) or loot) do
		local prefab = type(entry.item) == "table" and GetRandomItem(entry.item) or entry.item
		for _ = 1, math.random() <= (entry.chance or 1) and (FunctionOrValue(entry.count) or 1) or 0 do
			local item = SpawnPrefab(prefab)
			if item then
				FunctionOrValue(entry.initfn, item)
				chest.components.container:GiveItem(item)
			end
		end
	end
end

return chestfunctions
