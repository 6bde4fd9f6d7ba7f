-- state only: The tag `pinned` and the events come and go, but the stock state graphs have no stuck state.
local Pinnable = require("component")({ canbepinned = true, stuck = false }, {
	IsStuck = "stuck", SetDefaultWearOffTime = "wearofftime",
})

function Pinnable:IsValidPinTarget()
	return self.canbepinned and not self.stuck and not IsEntityDead(self.inst)
end

function Pinnable:Stick(build)
	if self:IsValidPinTarget() then
		self.stuck, self.goo_build = true, build
		self.task = self.wearofftime and self.inst:DoTaskInTime(self.wearofftime, function() self:Unstick() end)
		self.inst:AddTag("pinned")
		self.inst:PushEvent("pinned")
	end
end

function Pinnable:Unstick()
	if self.stuck then
		self.stuck, self.task = false, self.task and self.task:Cancel()
		self.inst:RemoveTag("pinned")
		self.inst:PushEvent("onunpin")
	end
end

return Pinnable
