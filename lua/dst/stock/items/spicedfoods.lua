local spicedfoods = {}

-- Adds a recipe for each of the foods with each spice.
function GenerateSpicedFoods(foods)
	for basename, food in pairs(foods) do
		for spice in ("spice_garlic spice_sugar spice_chili spice_salt"):gmatch("%S+") do
			local spiced = shallowcopy(food)
			spiced.name, spiced.basename, spiced.spice = basename .. "_" .. spice, basename, spice:upper()
			spiced.priority, spiced.cooktime, spiced.stacksize = 100, 0.12, nil
			spiced.cookbook_category = "spiced_" .. (food.cookbook_category or "cookpot")
			spiced.test = function(_, names) return names[basename] and names[spice] end
			spicedfoods[spiced.name] = spiced
		end
	end
end

return spicedfoods
