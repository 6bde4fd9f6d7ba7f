Prefab = Class(function(self, name, fn, assets, deps, force_path_search)
	if type(name) ~= "string" then
		error("a Prefab needs a name", 3)
	end
	self.name = name:match("[^/]*$")
	self.path = name
	self.desc = ""
	self.fn = fn
	self.assets = assets or {}
	self.deps = deps or {}
	self.force_path_search = force_path_search or false
end)

function Prefab:__tostring()
	return "Prefab " .. self.name
end

Asset = Class(function(self, kind, file, param)
	self.type = kind
	self.file = file
	self.param = param
end)

-- mod environment: Class Prefab Asset
