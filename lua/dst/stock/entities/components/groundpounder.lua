local GroundPounder = require("component")({
	numRings = 4, ringDelay = 0.2, initialRadius = 1, radiusStepDistance = 4, ringWidth = 3, damageRings = 2,
	destructionRings = 3, groundpounddamagemult = 1, noTags = { "FX", "NOCLICK", "DECOR", "INLIMBO" },
}, { UseRingMode = "usePointMode" })

local function strike(inst, self, centre, ring, struck)
	local reach = self.initialRadius + (ring - 1) * self.radiusStepDistance + self.ringWidth
	for _, other in ipairs(TheSim:FindEntities(centre.x, 0, centre.z, reach, nil, self.noTags)) do
		if other ~= inst and not struck[other] and other:IsValid() then
			struck[other] = true
			local workable, combat = other.components.workable, inst.components.combat
			if self.destroyer and ring <= self.destructionRings and workable and workable:CanBeWorked() then
				workable:Destroy(inst)
			elseif ring <= self.damageRings and combat and combat:CanTarget(other) then
				other.components.combat:GetAttacked(inst, combat:CalcDamage(other) * self.groundpounddamagemult)
			end
		end
	end
end

function GroundPounder:GroundPound(centre)
	local struck = {}
	for ring = 1, self.numRings do
		self.inst:DoTaskInTime((ring - 1) * self.ringDelay, strike, self, centre or self.inst:GetPosition(), ring, struck)
	end
	FunctionOrValue(self.groundpoundFn, self.inst)
end

return GroundPounder
