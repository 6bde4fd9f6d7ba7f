-- Table churn: stacks, queues, sets, maps with changing keys, and copies.

local function copy(source)
	local result = {}
	for key, value in pairs(source) do
		result[key] = value
	end
	return result
end

local names = {}
for at = 1, 400 do
	names[at] = "name" .. at
end

local total = 0
for round = 1, 250 do
	local stack, queue, byName, seen, sparse = {}, {}, {}, {}, {}
	for at = 1, 400 do
		local item = { name = names[at], count = at, tags = { round, at } }
		table.insert(stack, item)
		byName[item.name] = item
		seen[item] = true
		sparse[at * 37 % 1009 * 11] = at
	end
	for at = 1, 400, 3 do
		byName[names[at]] = nil
	end
	for _, item in pairs(copy(byName)) do
		total = total + copy(item).count + #item.tags
	end
	while #stack > 0 do
		local item = table.remove(stack)
		queue[#queue + 1] = seen[item] and item.count
		if #queue > 20 then
			total = total + table.remove(queue, 1)
		end
	end
	for key, value in pairs(sparse) do
		total = total + key % 7 + value
	end
end
assert(total == 53813250, total)
