FindLight = Class(FindClosest, function(self, inst, see_dist, safe_dist)
	FindClosest._ctor(self, inst, see_dist, safe_dist, "lightsource")
	self.name = "FindLight"
end)
