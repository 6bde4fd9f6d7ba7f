-- What the game adds to Lua's own libraries. The global helpers are under util/.
-- luacheck: globals table math string

function table.reverselookup(t, wanted)
	for key, value in pairs(t) do
		if value == wanted then
			return key
		end
	end
end

function table.contains(t, wanted)
	for _, value in pairs(t or {}) do
		if value == wanted then
			return true
		end
	end
	return false
end

function table.containskey(t, key)
	return t ~= nil and rawget(t, key) ~= nil
end

function table.count(t, wanted)
	local count = 0
	for _, value in pairs(t) do
		if wanted == nil or value == wanted then
			count = count + 1
		end
	end
	return count
end

function table.getkeys(t)
	local keys = {}
	for key in pairs(t) do
		keys[#keys + 1] = key
	end
	return keys
end

function table.invert(t)
	local inverted = {}
	for key, value in pairs(t) do
		inverted[value] = key
	end
	return inverted
end

function table.reverse(list)
	local reversed = {}
	for i = #list, 1, -1 do
		reversed[#reversed + 1] = list[i]
	end
	return reversed
end

function table.removearrayvalue(list, wanted)
	for i, value in ipairs(list) do
		if value == wanted then
			return table.remove(list, i)
		end
	end
end

function table.removetablevalue(t, wanted)
	local key = table.reverselookup(t, wanted)
	if key ~= nil then
		t[key] = nil
		return wanted
	end
end

function table.getfield(t, path)
	for key in path:gmatch("[^.]+") do
		if type(t) ~= "table" then
			return nil
		end
		t = t[key]
	end
	return t
end

function table.setfield(t, path, value)
	for key in path:gmatch("([^.]+)%.") do
		t[key] = t[key] or {}
		t = t[key]
	end
	t[path:match("[^.]*$")] = value
end

function math.clamp(value, low, high)
	return math.min(math.max(value, low), high)
end

function math.diff(a, b)
	return math.abs(a - b)
end

function math.range(first, last, step)
	local list = {}
	for value = first, last, step or 1 do
		list[#list + 1] = value
	end
	return list
end

-- Any one of the characters in `separators` ends a field, and empty fields are dropped.
function string.split(text, separators)
	local fields = {}
	for field in text:gmatch("[^" .. (separators or ":") .. "]+") do
		fields[#fields + 1] = field
	end
	return fields
end

function string.utf8len(text)
	return select(2, text:gsub("[^\128-\191]", ""))
end

function string.utf8sub(text, first, last)
	local characters = {}
	for character in text:gmatch(".[\128-\191]*") do
		characters[#characters + 1] = character
	end
	local count = #characters
	last = last or count
	first = math.max(first < 0 and count + first + 1 or first, 1)
	return table.concat(characters, "", first, math.min(last < 0 and count + last + 1 or last, count))
end

string.utf8upper = string.upper
string.utf8lower = string.lower
