local HealthTrigger = require("component")({ triggers = {} }, nil, function(self, inst)
	inst:ListenForEvent("healthdelta", function(_, data) self:OnHealthDelta(data) end)
end)

-- `fn` runs whenever health passes that share of its maximum, either way.
function HealthTrigger:AddTrigger(share, fn)
	self.triggers[share] = fn
end

function HealthTrigger:OnHealthDelta(data)
	for share, fn in pairs(self.triggers) do
		if (data.oldpercent > share) ~= (data.newpercent > share) then
			fn(self.inst)
		end
	end
end

return HealthTrigger
