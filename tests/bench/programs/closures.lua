-- Closures that are made, composed and called, and iterators written as closures.

local function counter(step)
	local count = 0
	return function()
		count = count + step
		return count
	end
end

local function compose(f, g)
	return function(x)
		return f(g(x))
	end
end

local function range(last)
	local at = 0
	return function()
		at = at + 1
		if at <= last then
			return at
		end
	end
end

local function fold(iterator, combine, value)
	for item in iterator do
		value = combine(value, item)
	end
	return value
end

local total = 0
for round = 1, 60000 do
	local tick = counter(round % 7)
	local scale = compose(function(x)
		return x * 2
	end, function(x)
		return x + round % 3
	end)
	total = fold(range(10), function(sum, item)
		return (sum + scale(item) + tick()) % 1000003
	end, total)
end
assert(total == 699784, total)
