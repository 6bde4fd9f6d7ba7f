Prefab = Class(function(self, name, fn)
	if type(name) ~= "string" then
		error("a Prefab needs a name", 3)
	end
	self.name = name:match("[^/]*$")
	self.fn = fn
end)

function Prefab:__tostring()
	return "Prefab " .. self.name
end
