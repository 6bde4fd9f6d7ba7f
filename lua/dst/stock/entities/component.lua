local function define(class, method, fields)
	if method == "OnSave" then
		local function copy(from, to)
			for _, field in ipairs(fields) do
				to[field] = from[field]
			end
			return to
		end
		class.OnSave = function(self) return copy(self, {}) end
		class.OnLoad = function(self, data) copy(data, self) end
	elseif method:find("^Get") or method:find("^Is") or method:find("^Can") then
		class[method] = function(self) return self[fields[1]] end
	else
		class[method] = function(self, ...)
			for i, field in ipairs(fields) do
				self[field] = select(i, ...)
			end
		end
	end
end

-- A component class whose instances start with a copy of `defaults`, and whose construction `start` finishes.
-- `accessors` maps a method to its fields: `Get…`, `Is…` and `Can…` read one, `OnSave` saves and loads them, and any
-- other fills them from its arguments.
return function(defaults, accessors, start)
	local class = Class(function(self, inst)
		shallowcopy(deepcopy(defaults), self)
		self.inst = inst
		if start then
			start(self, inst)
		end
	end)
	for method, names in pairs(accessors or {}) do
		define(class, method, names:split(" "))
	end
	return class
end
