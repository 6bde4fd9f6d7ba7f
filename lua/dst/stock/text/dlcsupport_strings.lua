USE_PREFIX = {}

function SetUsesPrefix(name, usesprefix)
	USE_PREFIX[name] = usesprefix
end

-- An entry of `USE_PREFIX` is false to put the adjective last, or a function that may give the whole text.
function ConstructAdjectivedName(inst, name, adjective)
	local rule = USE_PREFIX[name]
	if rule == nil then
		rule = USE_PREFIX[adjective]
	end
	rule = FunctionOrValue(rule, inst, name, adjective)
	return type(rule) == "string" and rule or rule == false and name .. " " .. adjective or adjective .. " " .. name
end
