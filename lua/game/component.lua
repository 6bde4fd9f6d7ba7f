-- A component class whose instances start with a copy of `defaults`. `setters` maps a method to the fields that its
-- arguments fill, and `start` finishes the construction.
return function(defaults, setters, start)
	local class = Class(function(self, inst)
		shallowcopy(deepcopy(defaults), self)
		self.inst = inst
		if start then
			start(self, inst)
		end
	end)
	for method, names in pairs(setters or {}) do
		local fields = names:split(" ")
		class[method] = function(self, ...)
			for i, field in ipairs(fields) do
				self[field] = select(i, ...)
			end
		end
	end
	return class
end
