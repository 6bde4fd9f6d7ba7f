local Spell = require("component")({ active = false, duration = 3, lifetime = 0, variables = {} }, {
	SetVariables = "variables",
})

function Spell:SetTarget(target)
	self.target = target
	FunctionOrValue(self.ontargetfn, self.inst, target)
end

function Spell:StartSpell()
	self.active, self.timer = true, 0
	self.inst:StartUpdatingComponent(self)
	FunctionOrValue(self.onstartfn, self.inst)
end

function Spell:OnUpdate(dt)
	self.lifetime, self.timer = self.lifetime + dt, self.timer - dt
	if self.timer <= 0 then
		self.timer = self.period or 0
		FunctionOrValue(self.fn, self.inst, self.target, self.variables)
	end
	if self.lifetime >= self.duration then
		self:OnFinish()
	end
end

function Spell:OnFinish()
	self.inst:StopUpdatingComponent(self)
	FunctionOrValue(self.onfinishfn, self.inst)
	if self.removeonfinish then
		self.inst:Remove()
	end
end

return Spell
