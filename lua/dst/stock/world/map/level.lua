Level = Class(function(self, data)
	self.overrides, self.substitutes = {}, {}
	shallowcopy(data, self)
end)
