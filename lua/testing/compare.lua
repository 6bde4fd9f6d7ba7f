-- Deep comparison, in which a matcher stands for every value that it accepts.
local show = require("moonhook/testing/show")

local compare = {}

local Matcher = {}

function Matcher:__tostring()
	return "<" .. self.label .. ">"
end

function compare.matcher(label, accepts)
	return setmetatable({ label = label, accepts = accepts }, Matcher)
end

-- An entity leads to the whole world, so it is only ever the same as itself.
local function isopen(value)
	return type(value) == "table" and getmetatable(value) ~= EntityScript
end

local function differ(expected, actual, path, seen)
	local here = { path = path, expected = expected, actual = actual }
	if getmetatable(expected) == Matcher then
		return not expected.accepts(actual) and here or nil
	elseif rawequal(expected, actual) then
		return nil
	elseif not isopen(expected) or not isopen(actual) then
		return here
	end
	seen[expected] = seen[expected] or {}
	if seen[expected][actual] then
		return nil
	end
	seen[expected][actual] = true
	for _, side in ipairs({ expected, actual }) do
		for key in pairs(side) do
			local found = differ(rawget(expected, key), rawget(actual, key), path .. show.key(key), seen)
			if found then
				return found
			end
		end
	end
end

-- The first place where the two differ, as { path, expected, actual }, or nil. Metatables do not count.
function compare.difference(expected, actual)
	return differ(expected, actual, "", {})
end

return compare
