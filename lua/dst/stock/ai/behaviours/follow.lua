local support = require("behaviours/support")

Follow = support.leaf("Follow", "target", "min_dist", "target_dist", "max_dist", "canrun")

function Follow:GetTarget()
	local target = FunctionOrValue(self.target, self.inst)
	return target and target:IsValid() and target or nil
end

function Follow:Visit()
	local inst = self.inst
	if self.status == READY then
		self.currenttarget = self:GetTarget()
	end
	local target = self.currenttarget
	if not support.isalive(target) then
		self.status = FAILED
		return
	end
	local distance = math.sqrt(inst:GetDistanceSqToInst(target))
	if self.status == READY then
		self.action = distance < FunctionOrValue(self.min_dist, inst) and "BACKOFF"
			or distance > FunctionOrValue(self.max_dist, inst) and "APPROACH"
		self.status = self.action and RUNNING or FAILED
	end
	local excess, run = distance - FunctionOrValue(self.target_dist, inst), self.canrun ~= false
	if self.action == "APPROACH" and excess > 0 then
		local isfar = distance > FunctionOrValue(self.max_dist, inst) * 0.75
		inst.components.locomotor:GoToPoint(target:GetPosition(), nil, run and (isfar or inst:HasTag("running")))
	elseif self.action == "BACKOFF" and excess < 0 then
		inst.components.locomotor:WalkInDirection(inst:GetAngleToPoint(target:GetPosition()) + 180, run)
	elseif self.action then
		support.halt(self, SUCCESS)
	end
	self:Sleep(0.25)
end
