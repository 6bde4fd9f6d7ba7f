local Sewing = require("component")({ repair_value = 1 })

function Sewing:DoSewing(target, doer)
	if not target:HasTag("needssewing") then
		return
	end
	local own = self.inst.components
	target.components.fueled:DoDelta(self.repair_value)
	if own.finiteuses then
		own.finiteuses:Use(1)
	elseif own.stackable then
		own.stackable:Get(1):Remove()
	end
	FunctionOrValue(self.onsewn, self.inst, target, doer)
	return true
end

return Sewing
