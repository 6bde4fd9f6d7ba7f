-- Runs before each program in dialect/. The .txt beside a program is what `cat try.lua PROGRAM | lua5.1 -` prints.

local function show(...)
	local parts = { ... }
	for i = 1, select("#", ...) do
		local kind = type(parts[i])
		parts[i] = kind == "string" and ("%q"):format(parts[i]) or kind == "table" and "{}" or tostring(parts[i])
	end
	return (table.concat(parts, " "):gsub("[%c\127-\255]", function(c)
		return c == "\n" and "n" or "\\" .. c:byte()
	end))
end

-- Prints the start of a chunk, and then its results or its error.
function try(text)
	print(show(text:sub(1, 60)))
	local chunk, problem = loadstring(text, "=case")
	print("", chunk and show(pcall(chunk)) or show(problem))
end
