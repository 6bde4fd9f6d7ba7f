local function describe(value, depth, open)
	if type(value) ~= "table" then
		return type(value) == "string" and ("%q"):format(value) or tostring(value)
	elseif depth == 0 or open[value] then
		return "{...}"
	end
	local fields = {}
	open[value] = true
	for key, field in pairs(value) do
		fields[#fields + 1] = ("[%s] = %s"):format(describe(key, 0, open), describe(field, depth - 1, open))
	end
	open[value] = nil
	return "{ " .. table.concat(fields, ", ") .. " }"
end

local function inspect(value, options)
	return describe(value, type(options) == "table" and options.depth or tonumber(options) or 8, {})
end

return setmetatable({ inspect = inspect }, { __call = function(_, ...) return inspect(...) end })
