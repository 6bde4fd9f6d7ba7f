local methods = require("widgets/support/methods")

-- Where the view is and which way it faces, for the host's renderer to follow.
local FollowCamera = Class(function(self, inst)
	self.inst = inst
	self.currentpos, self.targetpos = Vector3(0, 0, 0), Vector3(0, 0, 0)
	self.updatelisteners = {}
	self:SetDefault()
	self:Snap()
end)

local DEFAULTS = {
	headingtarget = 45, distancetarget = 30, mindist = 15, maxdist = 50, extramaxdist = 0, zoomstep = 4, fov = 35,
	mindistpitch = 30, maxdistpitch = 60, pangain = 4, headinggain = 20, distancegain = 1,
	paused = false, controllable = true, cutscene = false,
}

methods.setters(FollowCamera, {
	SetTarget = "target",
	SetOffset = "targetoffset",
	SetDistance = "distancetarget",
	SetMinDistance = "mindist",
	SetMaxDistance = "maxdist",
	SetExtraMaxDistance = "extramaxdist",
	SetHeadingTarget = "headingtarget",
	SetFOV = "fov",
	SetPaused = "paused",
	SetControllable = "controllable",
	SetOnUpdateFn = "onupdatefn",
	CutsceneMode = "cutscene",
})
methods.getters(FollowCamera, {
	GetDistance = "distancetarget",
	GetHeading = "heading",
	GetHeadingTarget = "headingtarget",
	GetFOV = "fov",
	IsControllable = "controllable",
	CanControl = "controllable",
})
methods.listsetters(FollowCamera, { Shake = "shake" })

function FollowCamera:SetDefaultOffset()
	self.targetoffset = Vector3(0, 1.5, 0)
end

function FollowCamera:SetDefault()
	shallowcopy(DEFAULTS, self)
	self:SetDefaultOffset()
end

function FollowCamera:SetGains(pan, heading, distance)
	self.pangain, self.headinggain, self.distancegain = pan, heading, distance
end

for name, turn in pairs({ GetDownVec = 0, GetRightVec = 90 }) do
	FollowCamera[name] = function(self)
		local angle = math.rad(self.headingtarget + turn)
		return Vector3(math.cos(angle), 0, math.sin(angle))
	end
end

function FollowCamera:ZoomIn(step)
	self.distancetarget = math.max(self.mindist, self.distancetarget - (step or self.zoomstep))
end

function FollowCamera:ZoomOut(step)
	self.distancetarget = math.min(self.maxdist + self.extramaxdist, self.distancetarget + (step or self.zoomstep))
end

function FollowCamera:AddListener(source, fn)
	self.updatelisteners[source] = self.updatelisteners[source] or {}
	table.insert(self.updatelisteners[source], fn)
end

function FollowCamera:RemoveListener(source, fn)
	if fn and self.updatelisteners[source] then
		table.removearrayvalue(self.updatelisteners[source], fn)
	else
		self.updatelisteners[source] = nil
	end
end

function FollowCamera:Apply()
	local zoom = (self.distance - self.mindist) / math.max(1, self.maxdist - self.mindist)
	self.pitch = self.mindistpitch + (self.maxdistpitch - self.mindistpitch) * zoom
end

local function aim(self)
	local target = self.target or ThePlayer
	if target and target:IsValid() then
		self.targetpos = target:GetPosition() + self.targetoffset
	end
	return self.targetpos
end

function FollowCamera:Snap()
	self.currentpos, self.heading, self.distance = aim(self), self.headingtarget, self.distancetarget
	self:Apply()
end

local function approach(from, gap, rate)
	return from + gap * math.min(1, rate)
end

function FollowCamera:Update(dt)
	if self.paused then
		return
	end
	local turn = (self.headingtarget - self.heading + 180) % 360 - 180
	self.heading = approach(self.heading, turn, dt * self.headinggain)
	self.distance = approach(self.distance, self.distancetarget - self.distance, dt * self.distancegain)
	self.currentpos = approach(self.currentpos, aim(self) - self.currentpos, dt * self.pangain)
	if self.onupdatefn then
		self:onupdatefn(dt)
	end
	self:Apply()
	for _, listeners in pairs(self.updatelisteners) do
		for _, fn in ipairs(listeners) do
			fn(dt)
		end
	end
end

return FollowCamera
