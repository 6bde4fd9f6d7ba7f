-- state only: It keeps its saddle, its rider and who may ride. The player's state graph has no riding.
local Rideable = require("component")({ saddleable = false, canride = false }, {
	SetRequiredObedience = "requiredobedience", SetCustomRiderTest = "custom_rider_test", SetSaddleable = "saddleable",
	SetRider = "rider", GetRider = "rider", SetShouldSave = "shouldsave",
})

function Rideable:TestObedience()
	local tame = self.inst.components.domesticatable
	return not (tame and self.requiredobedience) or tame:GetObedience() >= self.requiredobedience
end

function Rideable:TestRider(rider)
	return self.custom_rider_test == nil or self.custom_rider_test(self.inst, rider)
end

function Rideable:SetSaddle(_doer, saddle)
	self.saddle, self.canride = saddle, saddle ~= nil
	self.inst:PushEvent("saddlechanged", { saddle = saddle })
end

function Rideable:IsSaddled()
	return self.saddle ~= nil
end

function Rideable:IsBeingRidden()
	return self.rider ~= nil
end

function Rideable:Buck(gentle)
	if self.rider then
		self.rider:PushEvent("bucked", { gentle = gentle })
	end
end

return Rideable
