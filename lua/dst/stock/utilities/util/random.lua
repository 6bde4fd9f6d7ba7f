function UnitRand()
	return math.random() * 2 - 1
end

function GetRandomWithVariance(base, variance)
	return base + UnitRand() * variance
end

function GetRandomMinMax(low, high)
	return low + math.random() * (high - low)
end

function GetRandomKey(choices)
	local keys = table.getkeys(choices)
	if #keys > 0 then
		return keys[math.random(#keys)]
	end
end

function GetRandomItemWithIndex(choices)
	local key = GetRandomKey(choices)
	return key, choices[key]
end

function GetRandomItem(choices)
	return choices[GetRandomKey(choices)]
end

function weighted_random_choice(weights)
	local total = 0
	for _, weight in pairs(weights) do
		total = total + weight
	end
	local remaining, chosen = math.random() * total, nil
	for choice, weight in pairs(weights) do
		chosen, remaining = choice, remaining - weight
		if remaining < 0 then
			break
		end
	end
	return chosen
end

function weighted_random_choices(weights, count)
	local chosen = {}
	for i = 1, count do
		chosen[i] = weighted_random_choice(weights)
	end
	return chosen
end

-- Takes what it picks out of `choices`.
function PickSome(count, choices)
	local picked = {}
	for i = 1, math.min(count, #choices) do
		picked[i] = table.remove(choices, math.random(#choices))
	end
	return picked
end

function PickSomeWithDups(count, choices)
	local picked = {}
	for i = 1, count do
		picked[i] = choices[math.random(#choices)]
	end
	return picked
end

function shuffleArray(list)
	for i = #list, 2, -1 do
		local j = math.random(i)
		list[i], list[j] = list[j], list[i]
	end
	return list
end

function shuffledKeys(t)
	return shuffleArray(table.getkeys(t))
end

function PickRandomTrinket()
	return "trinket_" .. math.random(NUM_TRINKETS)
end
