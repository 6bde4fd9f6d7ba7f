-- Building, cutting and formatting strings, and reading them byte by byte.

local function hash(text, value)
	for at = 1, #text do
		value = (value * 31 + text:byte(at)) % 1000003
	end
	return value
end

local function rotate(text)
	local letters = {}
	for at = 1, #text do
		local byte = string.byte(text, at)
		letters[at] = byte >= 97 and byte <= 122 and string.char((byte - 84) % 26 + 97) or text:sub(at, at)
	end
	return table.concat(letters)
end

local total = 0
for round = 1, 20000 do
	local line = "item_" .. round .. ":" .. string.format("%05d %s %.2f", round * 7, ("ab"):rep(round % 4), round / 3)
	total = hash(rotate(line):upper(), total)
	total = total + #tostring(round) + tonumber(line:sub(6, 6)) + #line:reverse()
end
assert(total == 206482, total)
