Leash = require("behaviours/support").leaf("Leash", "homepos", "maxdist", "returndist", "running")

function Leash:GetHomePos()
	return FunctionOrValue(self.homepos, self.inst)
end

local function isbeyond(self, distance)
	local home = self:GetHomePos()
	return home and self.inst:GetDistanceSqToPoint(home) > FunctionOrValue(distance, self.inst) ^ 2
end

function Leash:IsInsideLeash()
	return not isbeyond(self, self.maxdist)
end

function Leash:IsOutsideReturnDist()
	return isbeyond(self, self.returndist)
end

function Leash:Visit()
	if self.status == READY and self:IsInsideLeash() then
		self.status = FAILED
	elseif self:IsOutsideReturnDist() then
		self.status = RUNNING
		self.inst.components.locomotor:GoToPoint(self:GetHomePos(), nil, FunctionOrValue(self.running, self.inst))
		self:Sleep(0.125)
	else
		self.status = SUCCESS
	end
end
