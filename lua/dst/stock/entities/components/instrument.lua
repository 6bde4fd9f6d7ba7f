local Instrument = require("component")({ range = 15 }, {
	SetRange = "range", SetOnHeardFn = "onheard", SetOnPlayedFn = "onplayed",
	SetAssetOverrides = "override_build override_symbol override_sound",
})

function Instrument:Play(musician)
	FunctionOrValue(self.onplayed, self.inst, musician)
	local x, y, z = musician.Transform:GetWorldPosition()
	for _, listener in ipairs(TheSim:FindEntities(x, y, z, self.range, nil, { "FX", "DECOR", "INLIMBO" })) do
		FunctionOrValue(listener ~= self.inst and self.onheard, listener, musician, self.inst)
	end
	return true
end

return Instrument
