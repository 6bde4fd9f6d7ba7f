Panic = require("behaviours/support").leaf("Panic")

function Panic:Visit()
	if self.status == READY or GetTime() >= self.waittime then
		self:PickNewDirection()
	end
	self.status = RUNNING
	self:Sleep(self.waittime - GetTime())
end

function Panic:PickNewDirection()
	self.inst.components.locomotor:RunInDirection(math.random() * 360)
	self.waittime = GetTime() + 0.25 + math.random() * 0.25
end
