-- Reads names such as `is_not_nil`: any number of modifiers, and then perhaps the name of a check.

-- Whether each one negates.
local MODIFIERS = { is = false, are = false, has = false, does = false, was = false, no = true, ["not"] = true }

-- Gives whether the name negates, and what is left of it.
return function(name)
	local rest, negates = tostring(name):lower(), false
	while true do
		local word, after = rest:match("^(%a+)_?(.*)")
		if MODIFIERS[word] == nil then
			return negates, rest
		end
		rest, negates = after, negates ~= MODIFIERS[word]
	end
end
