-- state only: A plant withers when it is told to, and not from heat.
local Witherable = require("component")({ enabled = true, withered = false, protect_to_time = 0 }, {
	Enable = "enabled",
})

function Witherable:IsWithered()
	return self.withered
end

function Witherable:IsProtected()
	return GetTime() < self.protect_to_time
end

function Witherable:Protect(seconds)
	self.protect_to_time = GetTime() + seconds
	self:ForceRejuvenate()
end

for method, withered in pairs({ ForceWither = true, ForceRejuvenate = false }) do
	Witherable[method] = function(self)
		self.withered = withered
		self.inst:AddOrRemoveTag("withered", withered)
	end
end

return Witherable
