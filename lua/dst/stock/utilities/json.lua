json = {}

local ESCAPES = {
	['"'] = '\\"', ["\\"] = "\\\\", ["\b"] = "\\b", ["\f"] = "\\f", ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t",
}
local CONTROLS = { b = "\b", f = "\f", n = "\n", r = "\r", t = "\t" }

-- Stands for null where nil cannot: in a list, or as a field's value.
function json.null()
	return json.null
end

local function quote(text)
	return '"' .. text:gsub('[%c"\\]', function(character)
		return ESCAPES[character] or ("\\u%04x"):format(character:byte())
	end) .. '"'
end

-- The highest index, if every key is an index.
local function listlength(t)
	local length = 0
	for key in pairs(t) do
		if type(key) ~= "number" or key < 1 or key % 1 ~= 0 then
			return nil
		end
		length = math.max(length, key)
	end
	return length
end

local function encodable(value)
	local kind = type(value)
	return kind ~= "function" and kind ~= "userdata" and kind ~= "thread" or value == json.null
end

local function encode(value)
	local kind = type(value)
	if value == nil or value == json.null then
		return "null"
	elseif kind == "string" then
		return quote(value)
	elseif kind == "number" or kind == "boolean" then
		return tostring(value)
	elseif kind ~= "table" then
		error("json cannot encode a " .. kind, 0)
	end
	local parts, length = {}, listlength(value)
	if length then
		for i = 1, length do
			parts[i] = encode(value[i])
		end
		return "[" .. table.concat(parts, ",") .. "]"
	end
	for key, field in pairs(value) do
		if encodable(key) and encodable(field) then
			parts[#parts + 1] = quote(tostring(key)) .. ":" .. encode(field)
		end
	end
	return "{" .. table.concat(parts, ",") .. "}"
end

json.encode = encode
json.encode_compliant = encode

local function utf8(code)
	local tail, room = "", 0x7F
	while code > room do
		tail = string.char(0x80 + code % 64) .. tail
		code, room = math.floor(code / 64), 2 ^ (6 - #tail) - 1
	end
	return string.char(#tail == 0 and code or 256 - 2 ^ (7 - #tail) + code) .. tail
end

local function fail(expected, at)
	error(("invalid JSON: expected %s at position %d"):format(expected, at), 0)
end

local function readescape(text, at)
	local hex = text:match("^u(%x%x%x%x)", at)
	if hex == nil then
		local character = text:sub(at, at)
		return CONTROLS[character] or character, at + 1
	end
	local code, low = tonumber(hex, 16), text:match("^\\u([dD][c-fC-F]%x%x)", at + 5)
	if low and code >= 0xD800 and code < 0xDC00 then
		return utf8(0x10000 + (code - 0xD800) * 1024 + tonumber(low, 16) - 0xDC00), at + 11
	end
	return utf8(code), at + 5
end

-- As in the game, single quotes will do.
local function readstring(text, at)
	local stops, parts = "[\\" .. text:sub(at, at) .. "]", {}
	at = at + 1
	while true do
		local stop = text:find(stops, at) or fail("the end of a string", at)
		parts[#parts + 1] = text:sub(at, stop - 1)
		if text:sub(stop, stop) ~= "\\" then
			return table.concat(parts), stop + 1
		end
		parts[#parts + 1], at = readescape(text, stop + 1)
	end
end

-- The next character that counts, and where it is.
local function peek(text, at)
	at = text:find("%S", at) or #text + 1
	local after = text:match("^/%*.-%*/()", at)
	if after then
		return peek(text, after)
	end
	return text:sub(at, at), at
end

local read

local function readtable(text, at, closer)
	local t, key, character = {}, 0
	character, at = peek(text, at + 1)
	while character ~= closer do
		if closer == "]" then
			key = key + 1
		else
			key, at = read(text, at)
			character, at = peek(text, at)
			at = character == ":" and key ~= nil and at + 1 or fail("a key and ':'", at)
		end
		t[key], at = read(text, at)
		character, at = peek(text, at)
		if character == "," then
			character, at = peek(text, at + 1)
		elseif character ~= closer then
			fail("',' or '" .. closer .. "'", at)
		end
	end
	return t, at + 1
end

function read(text, from)
	local character, at = peek(text, from or 1)
	if character == "{" or character == "[" then
		return readtable(text, at, character == "{" and "}" or "]")
	elseif character == '"' or character == "'" then
		return readstring(text, at)
	end
	local word, after = text:match("^([%w.+-]*)()", at)
	if word == "null" then
		return nil, after
	elseif word == "true" or word == "false" then
		return word == "true", after
	end
	return tonumber(word) or fail("a value", at), after
end

-- Gives the value, and the position after it.
json.decode = read

return json
