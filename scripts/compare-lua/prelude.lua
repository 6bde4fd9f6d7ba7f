-- What the generated programs call. It hides addresses, the order of hashed keys and the sign of a NaN.
local env = setmetatable({}, { __index = _G })
local kept, fuel

local function describe(value)
	local kind = type(value)
	if kind == "string" then
		return ("%q"):format(value):gsub("\n", "n")
	elseif kind == "table" or kind == "function" then
		return kind
	end
	return value ~= value and "NaN" or tostring(value)
end

function env.show(...)
	local parts = { ... }
	for i = 1, select("#", ...) do
		parts[i] = describe(parts[i])
	end
	print(table.concat(parts, " "))
end

function env.try(...)
	env.show(pcall(...))
end

function env.dump(t)
	local entries = {}
	for key, value in pairs(t) do
		entries[#entries + 1] = describe(key) .. "=" .. describe(value)
	end
	table.sort(entries)
	print(table.concat(entries, " "))
end

-- For results whose last bit is up to the C library.
function env.rounded(number)
	return tonumber(("%.9g"):format(number))
end

-- Ends loops that would not end by themselves.
function env.spent()
	fuel = fuel - 1
	return fuel % 4 == 0 or fuel < 0
end

function env.keep(closure)
	kept[#kept + 1] = closure
end

function env.callKept()
	for _, closure in ipairs(kept) do
		env.try(closure)
	end
end

function env.drain(body)
	local thread = coroutine.create(body)
	for round = 1, 3 do
		env.show(coroutine.resume(thread, round))
	end
end

-- An object that reports each metamethod that it gets.
function env.object()
	local metatable = {}
	for event in ("add sub mul unm concat lt call index newindex"):gmatch("%a+") do
		metatable["__" .. event] = function(...)
			env.show(event, ...)
			return #event
		end
	end
	return setmetatable({ method = env.show }, metatable)
end

return function(text)
	kept, fuel = {}, 60
	print("-- next program")
	env.try(setfenv(assert(loadstring(text, "=program")), setmetatable({}, { __index = env })))
end
