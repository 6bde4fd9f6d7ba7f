-- What assertions and matchers can ask of a value. Each check takes an assertion's arguments, and gives whether it
-- holds, what was expected, what was found, and the caller's own message.
local compare = require("moonhook/testing/compare")
local show = require("moonhook/testing/show")

local checks = {}

local function need(kind, role, value)
	if type(value) ~= kind then
		error(("the %s must be a %s, and is %s"):format(role, kind, show.value(value)), 0)
	end
end

for _, kind in ipairs({ "boolean", "number", "string", "table", "function", "userdata", "thread" }) do
	checks[kind] = function(value, message)
		return type(value) == kind, "a " .. kind, show.value(value), message
	end
end

for word, accepts in pairs({
	["nil"] = function(value) return value == nil end,
	["true"] = function(value) return value == true end,
	["false"] = function(value) return value == false end,
	truthy = function(value) return not not value end,
	falsy = function(value) return not value end,
}) do
	checks[word] = function(value, message)
		return accepts(value), word, show.value(value), message
	end
end

function checks.equal(expected, actual, message)
	local holds, found = expected == actual, show.value(actual)
	if not holds and type(actual) == "table" and not compare.difference(expected, actual) then
		found = found .. ", which is another table; `same` compares contents"
	end
	return holds, show.value(expected), found, message
end

function checks.same(expected, actual, message)
	local difference, found = compare.difference(expected, actual), show.value(actual)
	if difference and difference.path ~= "" then
		local wanted, got = show.value(difference.expected), show.value(difference.actual)
		found = ("%s\nat %s: expected %s, got %s"):format(found, difference.path, wanted, got)
	end
	return not difference, show.value(expected), found, message
end

function checks.near(expected, actual, tolerance, message)
	need("number", "expected value", expected)
	need("number", "tolerance", tolerance)
	local holds = type(actual) == "number" and (actual == expected or math.abs(actual - expected) <= tolerance)
	return holds, ("%s +/- %s"):format(show.value(expected), show.value(tolerance)), show.value(actual), message
end

-- The message may come in place of `start`.
function checks.matches(pattern, actual, start, plain, message)
	need("string", "pattern", pattern)
	if type(start) == "string" then
		start, message = nil, start
	end
	local istext = type(actual) == "string" or type(actual) == "number"
	local holds = istext and string.find(actual, pattern, start, plain) ~= nil
	return holds, "a match of " .. show.value(pattern), show.value(actual), message
end

function checks.unique(list, isdeep, message)
	need("table", "list", list)
	if type(isdeep) == "string" then
		isdeep, message = false, isdeep
	end
	local earlier, holds = {}, true
	for _, item in pairs(list) do
		for _, other in ipairs(earlier) do
			holds = holds and item ~= other and not (isdeep and not compare.difference(item, other))
		end
		earlier[#earlier + 1] = item
	end
	return holds, "a list without repeats", show.value(list), message
end

local function outcome(fn)
	need("function", "code to try", fn)
	local ok, problem = pcall(fn)
	return not ok, problem, ok and "no error" or "the error " .. show.value(problem)
end

-- An expected text is compared without the file and line that Lua puts before it.
function checks.error(fn, expected, message)
	local raised, problem, found = outcome(fn)
	if expected == nil then
		return raised, "an error", found, message
	end
	local bare = type(problem) == "string" and problem:gsub("^.-:%d+: ", "", 1) or problem
	local holds = raised and (problem == expected or not compare.difference(expected, bare))
	return holds, "the error " .. show.value(expected), found, message
end

function checks.error_matches(fn, pattern, start, plain, message)
	local raised, problem, found = outcome(fn)
	local holds, wanted, _, note = checks.matches(pattern, tostring(problem), start, plain, message)
	return raised and holds, "an error with " .. wanted, found, note
end

checks.equals = checks.equal
checks.match = checks.matches
checks.errors = checks.error
checks.error_match = checks.error_matches
checks.matches_error = checks.error_matches
checks.match_error = checks.error_matches

return checks
