-- Recursion, tail calls, varargs, several results, and protected calls.

local unpack = unpack or table.unpack -- luacheck: ignore 143

local function fibonacci(n)
	if n < 2 then
		return n
	end
	return fibonacci(n - 1) + fibonacci(n - 2)
end

local function divisor(a, b)
	if b == 0 then
		return a
	end
	return divisor(b, a % b)
end

local function sum(...)
	local result = 0
	for at = 1, select("#", ...) do
		result = result + select(at, ...)
	end
	return result
end

local function rotate(first, ...)
	local rest = { ... }
	rest[#rest + 1] = first
	return unpack(rest)
end

local function checked(number)
	if number % 20 == 0 then
		error("a round number")
	end
	return number % 5, number % 3
end

local total = fibonacci(28)
for round = 1, 80000 do
	total = total + divisor(round, 360) + sum(rotate(1, 2, round % 10, 4))
	local ok, a, b = pcall(checked, round)
	total = total + (ok and a + b or 1)
end
assert(total == 2317673, total)
