local support = require("behaviours/support")

FaceEntity = support.leaf("FaceEntity", "getfn", "keepfn", "timeout", "customalert")

function FaceEntity:Visit()
	local inst = self.inst
	if self.status == READY then
		self.target, self.starttime = self.getfn(inst), GetTime()
		if not self.target then
			self.status = FAILED
			return
		end
		support.halt(self, RUNNING)
	end
	local alert = self.customalert or "alert"
	if inst.sg and inst.sg:HasStateTag("idle") and not inst.sg:HasStateTag("alert") and inst.sg:HasState(alert) then
		inst.sg:GoToState(alert)
	end
	if self.timeout and GetTime() - self.starttime > self.timeout then
		self.status = SUCCESS
	elseif self.target:IsValid() and self.keepfn(inst, self.target) then
		inst:FacePoint(self.target.Transform:GetWorldPosition())
		self:Sleep(0.5)
	else
		self.status = FAILED
	end
end
