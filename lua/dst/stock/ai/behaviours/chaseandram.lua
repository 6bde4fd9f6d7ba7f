-- Charges in a straight line, and aims again only once it has gone `max_charge_dist`.
ChaseAndRam = Class(ChaseAndAttack, function(self, inst, max_chase_time, give_up_dist, max_charge_dist, max_attacks)
	ChaseAndAttack._ctor(self, inst, max_chase_time, give_up_dist, max_attacks)
	self.name = "ChaseAndRam"
	self.max_charge_dist = max_charge_dist or math.huge
end)

function ChaseAndRam:Visit()
	if self.status == READY then
		self.startloc = nil
	end
	ChaseAndAttack.Visit(self)
end

function ChaseAndRam:CloseIn(target)
	local inst = self.inst
	if self.startloc == nil or inst:GetDistanceSqToPoint(self.startloc) > self.max_charge_dist ^ 2 then
		self.startloc, self.ram_angle = inst:GetPosition(), inst:GetAngleToPoint(target:GetPosition())
	end
	inst.components.locomotor:RunInDirection(self.ram_angle)
end
