-- Spies, stubs and mocks. A spy is a real function, since listeners, tasks and hooks take nothing else.
local compare = require("moonhook/testing/compare")
local show = require("moonhook/testing/show")

local SHOWN_CALLS = 5

-- The fields of each spy, which a function cannot hold itself.
local records = {}

local function pack(...)
	return { n = select("#", ...), ... }
end

local function readfield(fn, key)
	return (records[fn] or error("attempt to index a function value", 2))[key]
end

local function new(callback)
	local record = { calls = {}, returnvals = {}, callback = callback }
	local function spy(...)
		record.calls[#record.calls + 1] = pack(...)
		local results = record.callback and pack(record.callback(...)) or pack()
		record.returnvals[#record.returnvals + 1] = results
		return unpack(results, 1, results.n)
	end
	function record.clear()
		record.calls, record.returnvals = {}, {}
		return spy
	end
	function record.revert()
		return callback
	end
	records[spy] = record
	debug.setmetatable(spy, { __index = readfield })
	return spy, record
end

local function replace(target, key, callback)
	local original = target[key]
	local spy, record = new(callback)
	function record.revert()
		target[key] = original
		return original
	end
	target[key] = spy
	return spy, record
end

local function callable(create, fields)
	return setmetatable(fields, { __call = function(_, ...) return create(...) end })
end

local function newspy(callback)
	return (new(callback))
end

local function spyon(target, key)
	if type(target) ~= "table" or target[key] == nil then
		error(("there is no function '%s' to spy on"):format(tostring(key)), 0)
	end
	return (replace(target, key, target[key]))
end

-- After the key comes a function to run in its place, or the values to return.
local function newstub(target, key, ...)
	local stub, record = replace(target or {}, key or "stub")
	function record.invokes(callback)
		record.callback = callback
		return stub
	end
	function record.returns(...)
		local results = pack(...)
		return record.invokes(function() return unpack(results, 1, results.n) end)
	end
	return type((...)) == "function" and record.invokes(...) or record.returns(...)
end

local function forfunctions(target, action)
	for key, value in pairs(target) do
		if type(value) == "function" then
			action(key, records[value])
		end
	end
	return target
end

local function newmock(target, stubs)
	return forfunctions(target, function(key) return (stubs and newstub or spyon)(target, key) end)
end

local function onmock(method)
	return function(target)
		return forfunctions(target, function(_, record) return record and record[method]() end)
	end
end

local function times(count)
	return count == 1 and "1 call" or count .. " calls"
end

local function counting(label, accepts)
	return function(record, count)
		return accepts(#record.calls, count), label .. times(count), times(#record.calls)
	end
end

local function searching(field, label)
	return function(record, ...)
		local expected, holds, shown = pack(...), false, {}
		for place, values in ipairs(record[field]) do
			holds = holds or not compare.difference(expected, values)
			shown[place] = place <= SHOWN_CALLS and show.list(values) or nil
		end
		local found = times(#record[field]) .. (#shown > 0 and ": " or "") .. table.concat(shown, ", ")
		return holds, label .. show.list(expected), found
	end
end

-- Like those of checks.lua, with a spy's record as their first argument.
local checks = {
	called_at_least = counting("at least ", function(calls, count) return calls >= count end),
	called_at_most = counting("at most ", function(calls, count) return calls <= count end),
	called_more_than = counting("more than ", function(calls, count) return calls > count end),
	called_less_than = counting("fewer than ", function(calls, count) return calls < count end),
	called_with = searching("calls", "a call with "),
	returned_with = searching("returnvals", "a call that returned "),
}

function checks.called(record, count)
	local calls = #record.calls
	return calls == count or (count == nil and calls > 0), count and times(count) or "a call", times(calls)
end

return {
	spy = callable(newspy, { new = newspy, on = spyon }),
	stub = callable(newstub, { new = newstub }),
	mock = callable(newmock, { new = newmock, clear = onmock("clear"), revert = onmock("revert") }),
	checks = checks,
	records = records,
}
