-- A flame. Each of `levels` gives an `anim`, and a `radius`, `intensity`, `falloff` and `colour` for its light.
local FireFX = require("component")({ levels = {}, percent = 1, current_radius = 1 }, nil, function(self, inst)
	self.light = CreateEntity()
	self.light.entity:AddTransform()
	self.light.entity:AddLight()
	self.light:AddTag("FX")
	self.light.persists = false
	inst:AddChild(self.light)
end)

function FireFX:SetLevel(level)
	level = math.min(level, #self.levels)
	local look, light = self.levels[level], self.light.Light
	if look and level ~= self.level then
		self.level = level
		if self.inst.AnimState then
			self.inst.AnimState:PlayAnimation(look.anim, true)
		end
		light:Enable(true)
		light:SetIntensity(look.intensity)
		light:SetFalloff(look.falloff)
		light:SetColour(unpack(look.colour))
		self:UpdateRadius()
	end
end

function FireFX:SetPercentInLevel(percent)
	self.percent = percent
	self:UpdateRadius()
end

function FireFX:GetLevelRadius(level)
	return self.levels[level] and self.levels[level].radius or 0
end

function FireFX:UpdateRadius()
	local level = self.level or 0
	self.current_radius = Lerp(self:GetLevelRadius(level - 1), self:GetLevelRadius(level), self.percent)
	self.light.Light:SetRadius(self.current_radius)
end

function FireFX:AttachLightTo(target)
	self.light.entity:SetParent(target.entity)
end

function FireFX:Extinguish()
	self.light.Light:Enable(false)
end

return FireFX
