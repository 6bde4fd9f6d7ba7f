local Aura = require("component")({
	radius = 3, tickperiod = 1, active = false, applying = false,
	auraexcludetags = { "noauradamage", "INLIMBO", "notarget", "noattack", "flight", "invisible", "playerghost" },
})

function Aura:Enable(active)
	if self.task then
		self.task:Cancel()
	end
	self.active = active ~= false
	self.task = self.active and self.inst:DoPeriodicTask(self.tickperiod, function() self:OnTick() end) or nil
end

function Aura:OnTick()
	local inst = self.inst
	FunctionOrValue(self.pretickfn, inst)
	local test = self.auratestfn and function(target) return self.auratestfn(inst, target) end
	local applying = inst.components.combat:DoAreaAttack(inst, self.radius, nil, test, nil, self.auraexcludetags) > 0
	if applying ~= self.applying then
		self.applying = applying
		inst:PushEvent(applying and "startaura" or "stopaura")
	end
end

return Aura
