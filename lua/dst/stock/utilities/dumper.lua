local function before(a, b)
	if type(a) ~= type(b) then
		return type(a) < type(b)
	elseif type(a) == "number" then
		return a < b
	end
	return tostring(a) < tostring(b)
end

local function dumpnumber(value)
	if value ~= value or math.abs(value) == math.huge then
		return (value ~= value and 0 or value > 0 and 1 or -1) .. "/0"
	end
	local short = tostring(value)
	return tonumber(short) == value and short or ("%.17g"):format(value)
end

local function dump(value, open)
	local kind = type(value)
	if kind == "string" then
		return ("%q"):format(value)
	elseif kind == "number" then
		return dumpnumber(value)
	elseif kind == "boolean" or kind == "nil" then
		return tostring(value)
	elseif kind ~= "table" or open[value] then
		error("DataDumper cannot write a " .. (open[value] and "table that contains itself" or kind), 0)
	end
	open[value] = true
	local parts, listed = {}, {}
	for i, item in ipairs(value) do
		parts[i], listed[i] = dump(item, open), true
	end
	for key, field in sorted_pairs(value, before) do
		if not listed[key] then
			parts[#parts + 1] = "[" .. dump(key, open) .. "]=" .. dump(field, open)
		end
	end
	open[value] = nil
	return "{" .. table.concat(parts, ",") .. "}"
end

-- Lua source that returns the value, or assigns it to `name`.
function DataDumper(value, name)
	local prefix = name == nil and "return " or name:find("^[%a_][%w_]*$") and name .. " = " or name
	return prefix .. dump(value, {})
end

function RunInEnvironment(fn, environment)
	return xpcall(setfenv(fn, environment), debug.traceback)
end

function RunInEnvironmentSafe(fn, environment)
	return pcall(setfenv(fn, environment))
end

-- Gives true and the results, or nil or false and a message.
function RunInSandbox(source)
	local fn, message = loadstring(source)
	if fn == nil then
		return nil, message
	end
	return RunInEnvironmentSafe(fn, {})
end

RunInSandboxSafe = RunInSandbox
