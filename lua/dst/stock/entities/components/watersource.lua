local WaterSource = require("component")({ available = true }, { SetAvailable = "available" }, function(_, inst)
	inst:AddTag("watersource")
end)

function WaterSource:Use()
	FunctionOrValue(self.onusefn, self.inst)
end

return WaterSource
