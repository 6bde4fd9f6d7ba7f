local function astags(tags)
	return type(tags) == "string" and { tags } or tags
end

-- Goes to the nearest entity with these tags, and stays within `safe_dist` of it.
FindClosest = Class(Follow, function(self, inst, see_dist, safe_dist, tags, exclude_tags, one_of_tags)
	local function find()
		self.targ = FindEntity(inst, see_dist, nil, astags(tags), astags(exclude_tags), astags(one_of_tags))
		return self.targ
	end
	local function near()
		return FunctionOrValue(safe_dist, inst, self.targ) or 5
	end
	Follow._ctor(self, inst, find, 0, near, near)
	self.name = "FindClosest"
end)
