StandAndAttack = Class(ChaseAndAttack, function(self, inst, findnewtargetfn, timeout)
	ChaseAndAttack._ctor(self, inst, timeout, nil, nil, findnewtargetfn)
	self.name = "StandAndAttack"
end)

function StandAndAttack:CloseIn(target)
	self.inst:FacePoint(target:GetPosition())
end
