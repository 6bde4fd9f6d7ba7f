local Thief = require("component")({}, { SetOnStolenFn = "onstolen" })

function Thief:StealItem(victim, item)
	local holder = victim.components.inventory or victim.components.container
	item = item or holder and holder:FindItem(function(held) return not held:HasTag("nosteal") end)
	if holder and item then
		holder:DropItem(item)
		FunctionOrValue(self.onstolen, self.inst, victim, item)
		victim:PushEvent("onitemstolen", { item = item, thief = self.inst })
	end
end

return Thief
