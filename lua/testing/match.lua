-- `match.is_number()`, `match.is_near(3, 0.1)` and so on: values that stand for others in `same` and `called_with`.
local checks = require("moonhook/testing/checks")
local compare = require("moonhook/testing/compare")
local readwords = require("moonhook/testing/words")

-- These take the value to check second, and the others first.
local COMPARISONS = { equal = true, equals = true, same = true, near = true, match = true, matches = true }

local function matcher(name, negated, first, ...)
	local rest = { n = select("#", ...), ... }
	local function check(value)
		if name == "ref" then
			return rawequal(first, value), "the very " .. tostring(first)
		elseif COMPARISONS[name] then
			return checks[name](first, value, unpack(rest, 1, rest.n))
		end
		return checks[name](value, first)
	end
	local _, label = check(nil)
	return compare.matcher((negated and "not " or "") .. label, function(value) return check(value) ~= negated end)
end

local function chain(negated)
	return setmetatable({ _ = compare.matcher("anything", function() return true end) }, {
		__index = function(_, key)
			local negates, name = readwords(key)
			if name == "" then
				return chain(negated ~= negates)
			elseif name ~= "ref" and not checks[name] then
				error(("there is no matcher '%s'"):format(tostring(key)), 0)
			end
			return function(...) return matcher(name, negated ~= negates, ...) end
		end,
	})
end

return chain(false)
