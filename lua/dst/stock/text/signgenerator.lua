local MOODS = { "Quiet", "Windy", "Lonely", "Muddy", "Promising" }
local PLACES = { "Corner", "Clearing", "Crossing", "Camp" }

-- Makes up something to write on a sign.
return function()
	return GetRandomItem(MOODS) .. " " .. GetRandomItem(PLACES)
end
