-- The `assert` of tests. Its errors carry no position, and so are reported at the test's own line.
local checks = require("moonhook/testing/checks")
local readwords = require("moonhook/testing/words")
local show = require("moonhook/testing/show")
local spies = require("moonhook/testing/spies")

local function conclude(state, holds, expected, found, message)
	if holds == state.negated then
		local title = message or state.message or "the assertion failed"
		error(("%s\nexpected: %s%s\n     got: %s"):format(tostring(title), holds and "not " or "", expected, found), 0)
	end
end

-- `was:called()` is as good as `was.called()`.
local function withoutself(link, ...)
	return select(rawequal(link, (...)) and 2 or 1, ...)
end

local function assertion(link, state, name)
	if state.spy then
		local check = spies.checks[name]
		return check and function(...) conclude(state, check(state.spy, withoutself(link, ...))) end
	end
	return checks[name] and function(...)
		conclude(state, checks[name](...))
		return ...
	end
end

local function plain(_, value, ...)
	if not value then
		error((...) or "assertion failed!", 0)
	end
	return value, ...
end

-- Each word gives a new link, so `local refute = assert.is_not` can be kept.
local function chain(state)
	local function link(changes)
		return chain(setmetatable(changes, { __index = state }))
	end
	local function about(spy, message)
		local record = spies.records[spy] or error(show.value(spy) .. " is no spy or stub", 0)
		return link({ spy = record, message = message })
	end
	local function follow(self, key)
		local negates, name = readwords(key)
		local negation = { negated = state.negated ~= negates }
		return name == "" and link(negation)
			or assertion(self, setmetatable(negation, { __index = state }), name)
			or error(("there is no assertion '%s'%s"):format(tostring(key), state.spy and " about a spy" or ""), 0)
	end
	local function unfinished()
		error("the assertion names nothing to check", 0)
	end
	return setmetatable(
		{ spy = about, stub = about, message = function(message) return link({ message = message }) end },
		{ __index = follow, __call = getmetatable(state) and unfinished or plain }
	)
end

return chain({ negated = false })
