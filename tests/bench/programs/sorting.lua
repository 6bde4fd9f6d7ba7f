-- table.sort on numbers, strings and records, and a merge sort written in Lua.

local seed = 1
local function random(limit)
	seed = (seed * 75 + 74) % 65537
	return seed % limit
end

local function mergesort(items, spare, from, to)
	if from >= to then
		return
	end
	local middle = math.floor((from + to) / 2)
	mergesort(items, spare, from, middle)
	mergesort(items, spare, middle + 1, to)
	local left, right = from, middle + 1
	for at = from, to do
		if right > to or (left <= middle and items[left] <= items[right]) then
			spare[at], left = items[left], left + 1
		else
			spare[at], right = items[right], right + 1
		end
	end
	for at = from, to do
		items[at] = spare[at]
	end
end

local total = 0
for _ = 1, 12 do
	local numbers, merged, names, records = {}, {}, {}, {}
	for at = 1, 4000 do
		numbers[at] = random(50000)
		merged[at] = numbers[at]
		names[at] = "n" .. random(9999)
		records[at] = { id = at, score = random(100) }
	end
	table.sort(numbers)
	table.sort(names)
	table.sort(records, function(a, b)
		return a.score > b.score or (a.score == b.score and a.id < b.id)
	end)
	mergesort(merged, {}, 1, #merged)
	for at = 1, 4000, 40 do
		assert(merged[at] == numbers[at])
		total = total + numbers[at] + records[at].id + #names[at]
	end
end
assert(total == 27178363, total)
