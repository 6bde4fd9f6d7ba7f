DoAction = Class(BehaviourNode, function(self, inst, getactionfn, name, run, timeout)
	BehaviourNode._ctor(self, name or "DoAction")
	self.inst = inst
	self.getactionfn = getactionfn
	self.shouldrun = run
	self.timeout = timeout
end)

function DoAction:OnFail()
	self.pendingstatus = FAILED
end

function DoAction:OnSucceed()
	self.pendingstatus = SUCCESS
end

local function start(self, act)
	-- Pushing this action fails the last one, whose callbacks must no longer count.
	local function report(method)
		return function()
			if self.action == act then
				method(self)
			end
		end
	end
	act:AddFailAction(report(self.OnFail))
	act:AddSuccessAction(report(self.OnSucceed))
	self.inst.components.locomotor:PushAction(act, FunctionOrValue(self.shouldrun))
end

function DoAction:Visit()
	if self.status == READY then
		self.action, self.pendingstatus, self.time = self.getactionfn(self.inst), nil, GetTime()
		if not self.action then
			self.status = FAILED
			return
		end
		start(self, self.action)
	end
	local islate = self.timeout and GetTime() - self.time > self.timeout
	self.status = self.pendingstatus or ((islate or not self.action:IsValid()) and FAILED) or RUNNING
end
