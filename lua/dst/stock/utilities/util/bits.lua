-- `flag` is a power of two.
function checkbit(flags, flag)
	return flags % (2 * flag) >= flag
end

function setbit(flags, flag)
	return checkbit(flags, flag) and flags or flags + flag
end

function clearbit(flags, flag)
	return checkbit(flags, flag) and flags - flag or flags
end

local WORD = 2 ^ 32

-- `truth[n]` is the resulting bit when n of the two are set.
local function bitwise(truth)
	local function combine(a, b, ...)
		if b == nil then
			return a
		end
		local result = 0
		for place = 0, 31 do
			local flag = 2 ^ place
			result = result + flag * truth[math.floor(a / flag) % 2 + math.floor(b / flag) % 2]
		end
		return combine(result, ...)
	end
	return combine
end

bit = {
	band = bitwise({ [0] = 0, 0, 1 }),
	bor = bitwise({ [0] = 0, 1, 1 }),
	bxor = bitwise({ [0] = 0, 1, 0 }),
	bnot = function(value) return (-1 - value) % WORD end,
	lshift = function(value, places) return value * 2 ^ places % WORD end,
	rshift = function(value, places) return math.floor(value % WORD / 2 ^ places) end,
}
