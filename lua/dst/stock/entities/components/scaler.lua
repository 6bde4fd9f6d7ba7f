local Scaler = require("component")({ scale = 1 })

function Scaler:SetScale(scale)
	self.scale = scale
	self.inst.Transform:SetScale(scale, scale, scale)
	FunctionOrValue(self.OnApplyScale, self.inst, scale)
end

return Scaler
