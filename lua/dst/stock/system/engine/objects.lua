-- Builds the parts of the engine that have little to do without a screen, a speaker or a network.
local objects = {}

-- Functions that always give the same answer. Those named in `nothing` give nil.
function objects.Answers(answers, nothing)
	local functions = {}
	for name, answer in pairs(answers) do
		functions[name] = function() return answer end
	end
	for name in (nothing or ""):gmatch("%S+") do
		functions[name] = function() return nil end
	end
	return functions
end

-- Adds methods that only keep their latest arguments, in `self.requests`, for the host or a test to read.
function objects.Records(methods, names)
	for name in names:gmatch("%S+") do
		methods[name] = function(self, ...)
			self.requests[name] = { ... }
		end
	end
	return methods
end

-- Mods patch `methods`, by its global name or as `getmetatable(object).__index`.
function objects.New(methods)
	return setmetatable({ requests = {} }, { __index = methods })
end

return objects
