local support = require("behaviours/support")

StandStill = support.leaf("StandStill", "startfn", "keepfn")

function StandStill:Visit()
	if self.status == READY then
		if self.startfn and not self.startfn(self.inst) then
			self.status = FAILED
			return
		end
		support.halt(self, RUNNING)
	end
	if self.keepfn and not self.keepfn(self.inst) then
		self.status = FAILED
	end
	self:Sleep(0.5)
end
