local support = require("behaviours/support")

local TIMES = { minwalktime = 2, randwalktime = 3, minwaittime = 1, randwaittime = 3 }

Wander = Class(BehaviourNode, function(self, inst, home, maxdist, times, getdirection, setdirection, checkpoint, data)
	BehaviourNode._ctor(self, "Wander")
	self.inst, self.homepos, self.maxdist = inst, home, maxdist
	self.times = MergeMaps(TIMES, times or {})
	self.getdirectionFn, self.setdirectionFn, self.checkpointFn = getdirection, setdirection, checkpoint
	self.wander_dist = data and data.wander_dist or 12
	self.should_run = data and data.should_run
end)

function Wander:GetHomePos()
	return FunctionOrValue(self.homepos, self.inst)
end

function Wander:IsFarFromHome()
	local home = self.maxdist and self:GetHomePos()
	return home and self.inst:GetDistanceSqToPoint(home) > FunctionOrValue(self.maxdist, self.inst) ^ 2
end

function Wander:Wait(seconds)
	self.waittime = GetTime() + seconds
end

function Wander:HoldPosition()
	self.walking = false
	support.halt(self, RUNNING)
	self:Wait(self.times.minwaittime + math.random() * self.times.randwaittime)
end

local function destination(self)
	local inst, from = self.inst, self.inst:GetPosition()
	local angle = self.getdirectionFn and self.getdirectionFn(inst) or math.random() * TWOPI
	local radius = FunctionOrValue(self.wander_dist, inst)
	local offset, taken = FindWalkableOffset(from, angle, radius, 8, true, false, self.checkpointFn)
	if self.setdirectionFn then
		self.setdirectionFn(inst, taken or angle)
	end
	return offset and from + offset
end

function Wander:PickNewDirection()
	self.walking, self.far_from_home = true, self:IsFarFromHome()
	local point = self.far_from_home and self:GetHomePos() or destination(self)
	if point then
		self.inst.components.locomotor:GoToPoint(point, nil, FunctionOrValue(self.should_run, self.inst))
	end
	self:Wait(self.times.minwalktime + math.random() * self.times.randwalktime)
end

function Wander:Visit()
	if self.status == READY then
		self.walking = false
		support.halt(self, RUNNING)
		self:Wait(math.random() * self.times.minwaittime)
	elseif self.walking and GetTime() >= self.waittime then
		self:HoldPosition()
	elseif GetTime() >= self.waittime or (not (self.walking and self.far_from_home) and self:IsFarFromHome()) then
		self:PickNewDirection()
	end
	self:Sleep(self.waittime - GetTime())
end
