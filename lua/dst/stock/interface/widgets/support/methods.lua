-- Defines the many methods that only keep a value or pass a call on. Each takes { MethodName = "field" }.
local methods = {}

function methods.setters(class, fields)
	for name, field in pairs(fields) do
		class[name] = function(self, value)
			self[field] = value
		end
	end
end

-- `after` names a method to call once the values are stored, as a list, from one table or several arguments.
function methods.listsetters(class, fields, after)
	for name, field in pairs(fields) do
		class[name] = function(self, first, ...)
			self[field] = type(first) == "table" and first or { first, ... }
			if after then
				self[after](self)
			end
		end
	end
end

function methods.getters(class, fields)
	for name, field in pairs(fields) do
		class[name] = function(self)
			return self[field]
		end
	end
end

-- Passes each of the space-separated methods on to a part of the widget's entity.
function methods.forward(class, part, names)
	for name in names:gmatch("%S+") do
		class[name] = function(self, ...)
			local target = self.inst[part]
			return target[name](target, ...)
		end
	end
end

-- Methods that do nothing here, and are there for subclasses and mods to replace.
function methods.hooks(class, names)
	for name in names:gmatch("%S+") do
		class[name] = function() end
	end
end

return methods
