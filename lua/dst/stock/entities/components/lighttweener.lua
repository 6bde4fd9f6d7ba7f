local LightTweener = require("tweener")(function(self, radius, intensity, falloff, ...)
	self.light:SetRadius(radius)
	self.light:SetIntensity(intensity)
	self.light:SetFalloff(falloff)
	self.light:SetColour(...)
end)

-- What is nil stays as it is.
function LightTweener:StartTween(light, radius, intensity, falloff, colour, seconds, callback)
	light = light or self.light
	self.light = light
	local from = { light:GetRadius(), light:GetIntensity(), light:GetFalloff(), light:GetColour() }
	local to = { radius or from[1], intensity or from[2], falloff or from[3], unpack(colour or { light:GetColour() }) }
	self:Begin(from, to, seconds, callback)
end

return LightTweener
