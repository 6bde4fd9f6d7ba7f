local function dump(t, indent, levels, seen)
	seen[t] = true
	for key, value in pairs(t) do
		print(("\t"):rep(indent) .. "K: ", key, " V: ", value)
		if type(value) == "table" and levels > 0 and not seen[value] then
			dump(value, indent + 1, levels - 1, seen)
		end
	end
end

function dumptable(t, indent, levels)
	if type(t) == "table" then
		dump(t, indent or 1, levels or 5, {})
	else
		print(t)
	end
end

function debugstack(level)
	return debug.traceback("", (level or 1) + 1)
end

function printwrap(message, ...)
	print(message)
	dumptable((...))
	return ...
end

-- For required modules, which cannot see the two in their mod's environment. As there, they only log.
function moderror(message)
	print("MOD ERROR: " .. tostring(message))
end

function modassert(test, message)
	return test or moderror(message or "assertion failed!")
end
