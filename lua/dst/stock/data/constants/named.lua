-- An enumeration whose values are their own names.
return function(names)
	local enumeration = {}
	for _, name in ipairs(names) do
		enumeration[name] = name
	end
	return enumeration
end
