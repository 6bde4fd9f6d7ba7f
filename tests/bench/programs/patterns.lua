-- Parsing a log with patterns, and counting its words.

local words = { "spider", "log", "Berry", "gold", "torch", "rabbit", "flint", "Twigs", "grass" }
local lines = {}
for at = 1, 500 do
	lines[at] = string.format("[%02d:%02d] %s_%d picked (%s, %s) count=%d  ", at % 24, at % 60, words[at % 9 + 1], at,
		words[at % 7 + 1], words[at % 4 + 1], at * 13)
end
local log = table.concat(lines, "\n")

local total, counts = 0, {}
for _ = 1, 40 do
	for line in log:gmatch("[^\n]+") do
		local hour, minute, name = line:match("^%[(%d+):(%d+)%] ([%w_]+)")
		local from, to = line:find("%b()")
		local trimmed = line:match("^%s*(.-)%s*$")
		total = total + tonumber(hour) + tonumber(minute) + #name + to - from + #trimmed
		total = total + line:find("count", 1, true)
	end
	for word in log:gmatch("%a+") do
		counts[word] = (counts[word] or 0) + 1
	end
	local swapped, swaps = log:gsub("(%w+)=(%w+)", "%2<-%1")
	total = total + swaps + #swapped:gsub("%u%l+", function(word)
		return word:lower() .. "!"
	end)
end
total = total + counts.spider
assert(total == 4101440, total)
