local support = require("behaviours/support")

-- Attacks a wall that stands just ahead.
AttackWall = support.leaf("AttackWall")

function AttackWall:Visit()
	local inst, combat = self.inst, self.inst.components.combat
	self.target = FindEntity(inst, 1.5 + inst:GetPhysicsRadius(0), function(wall)
		return DiffAngle(inst:GetRotation(), inst:GetAngleToPoint(wall:GetPosition())) < 30 and combat:CanTarget(wall)
	end, { "wall" })
	if self.target and combat:TryAttack(self.target) then
		support.halt(self, SUCCESS)
	else
		self.status = FAILED
	end
end
