-- Writes any value as a failure shows it: on one line, and cut short.
local MAX_DEPTH, MAX_ENTRIES, MAX_TEXT, MAX_LENGTH = 3, 20, 200, 700
local ESCAPES = { ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t", ['"'] = '\\"', ["\\"] = "\\\\" }

local show = {}

local function cut(text, length)
	return #text > length and text:sub(1, length):gsub("[\192-\255][\128-\191]*$", "") .. "..." or text
end

local function quote(text)
	local escaped = cut(text, MAX_TEXT):gsub('[%c"\\]', function(character)
		return ESCAPES[character] or ("\\%03d"):format(character:byte())
	end)
	return '"' .. escaped .. '"'
end

-- Two numbers that differ must not look the same.
local function exactly(number)
	local short = tostring(number)
	return (tonumber(short) == number or number ~= number) and short or ("%.17g"):format(number)
end

local function isname(key)
	return type(key) == "string" and key:find("^[%a_][%w_]*$") ~= nil
end

local write

local function entries(value, depth)
	local items, named = {}, {}
	for place, item in ipairs(value) do
		items[place] = place <= MAX_ENTRIES and write(item, depth) or ""
	end
	for key in pairs(value) do
		if type(key) ~= "number" or items[key] == nil then
			named[#named + 1] = { key = key, label = isname(key) and key or "[" .. write(key, MAX_DEPTH) .. "]" }
		end
	end
	table.sort(named, function(a, b) return a.label < b.label end)
	for _, entry in ipairs(named) do
		items[#items + 1] = #items < MAX_ENTRIES and entry.label .. " = " .. write(value[entry.key], depth) or ""
	end
	local more = #items > MAX_ENTRIES and (", and %d more"):format(#items - MAX_ENTRIES) or ""
	return table.concat(items, ", ", 1, math.min(#items, MAX_ENTRIES)) .. more
end

function write(value, depth)
	local metatable = getmetatable(value)
	if type(value) == "string" then
		return quote(value)
	elseif type(value) == "number" then
		return exactly(value)
	elseif type(value) ~= "table" or type(metatable) == "table" and rawget(metatable, "__tostring") then
		return tostring(value)
	elseif next(value) == nil then
		return "{}"
	end
	return depth < MAX_DEPTH and "{ " .. entries(value, depth + 1) .. " }" or "{...}"
end

function show.value(value)
	return cut(write(value, 0), MAX_LENGTH)
end

-- Arguments or results, counted by `n`.
function show.list(values)
	local items = {}
	for place = 1, values.n do
		items[place] = write(values[place], 1)
	end
	return "(" .. cut(table.concat(items, ", "), MAX_LENGTH) .. ")"
end

-- One step of a path into a table.
function show.key(key)
	return isname(key) and "." .. key or "[" .. write(key, MAX_DEPTH) .. "]"
end

return show
