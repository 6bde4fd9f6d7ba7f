-- Fails until `minperiod` has passed since its child last succeeded.
MinPeriod = Class(BehaviourNode, function(self, inst, minperiod, immediate, child)
	BehaviourNode._ctor(self, "MinPeriod", { child or immediate })
	self.inst = inst
	self.minperiod = minperiod
	self.lastsuccesstime = not immediate and GetTime() or nil
end)

function MinPeriod:Visit()
	if self.status == READY and self.lastsuccesstime and GetTime() - self.lastsuccesstime < self.minperiod then
		self.status = FAILED
		return
	end
	self.children[1]:Visit()
	self.status = self.children[1].status
	if self.status == SUCCESS then
		self.lastsuccesstime = GetTime()
	end
end
