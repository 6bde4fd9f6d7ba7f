local FuelMaster = require("component")({ bonusmult = 1 }, { SetBonusMult = "bonusmult", SetBonusFn = "bonusfn" })

function FuelMaster:GetBonusMult(item, target)
	return self.bonusmult * (FunctionOrValue(self.bonusfn, self.inst, item, target) or 1)
end

return FuelMaster
