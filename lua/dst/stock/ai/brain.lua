local postinits = require("postinits")

Brain = Class(function(self, inst)
	self.inst = inst
	self.events = {}
	self.stopped = true
end)

function AttachBrain(inst)
	local brain = inst.brainfn(inst)
	if brain then
		brain.inst = inst
		brain.stopped = true
		inst.brain = brain
	end
end

-- The name under which mods have hooked this brain or class of brain, if any have.
function GetBrainHookName(brain)
	return type(brain) == "table" and brain.postinitname or nil
end

function Brain:__tostring()
	return self.bt and tostring(self.bt) or "a brain with no tree"
end

-- `OnStart` builds the tree anew each time, so a creature that wakes has no stale plan.
function Brain:Start()
	if not self.stopped then
		return
	end
	if self.OnStart then
		self:OnStart()
	end
	self.stopped = false
	BrainManager:Wake(self)
	if self.OnInitializationComplete then
		self:OnInitializationComplete()
	end
	local name = GetBrainHookName(self)
	if name then
		postinits.Run("brain", name, self)
	end
end

function Brain:Stop()
	if self.stopped then
		return
	end
	self.stopped = true
	BrainManager:Hibernate(self)
	if self.OnStop then
		self:OnStop()
	end
	if self.bt then
		self.bt:Stop()
	end
end

function Brain:Pause()
	self.paused = true
end

function Brain:Resume()
	self.paused = false
	self:ForceUpdate()
end

function Brain:ForceUpdate()
	if self.bt then
		self.bt:ForceUpdate()
	end
	if not self.stopped then
		BrainManager:Wake(self)
	end
end

function Brain:AddEventHandler(event, fn)
	self.events = self.events or {}
	self.events[event] = fn
end

function Brain:PushEvent(event, data)
	local handler = self.events and self.events[event]
	if handler then
		handler(data)
	end
end

function Brain:OnUpdate()
	if self.DoUpdate then
		self:DoUpdate()
	end
	if self.bt then
		self.bt:Update()
	end
end

-- Seconds until it next has to think; nil if only an event can change its mind.
function Brain:GetSleepTime()
	if self.bt then
		return self.bt:GetSleepTime()
	end
	return 0
end

function Brain:Step()
	if self.stopped or self.paused then
		return
	end
	self:OnUpdate()
	local wait = not self.stopped and self:GetSleepTime()
	if wait then
		BrainManager:Sleep(self, wait)
	end
end
