local Weighable = require("component")({}, {
	Initialize = "min_weight max_weight", SetWeight = "weight", GetWeight = "weight", OnSave = "weight",
})

function Weighable:GetWeightPercent()
	return self.weight and self.min_weight and Remap(self.weight, self.min_weight, self.max_weight, 0, 1)
end

return Weighable
