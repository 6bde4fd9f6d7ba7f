Approach = Class(Follow, function(self, inst, target, dist, canrun)
	Follow._ctor(self, inst, target, 0, dist, dist, canrun)
	self.name = "Approach"
end)
