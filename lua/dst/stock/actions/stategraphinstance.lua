-- State tags that the entity carries too, for searches and for clients.
local MIRRORED = {
	"attack", "autopredict", "busy", "dirt", "doing", "fishing", "flight", "giving", "hiding", "idle", "invisible",
	"lure", "moving", "nibble", "noattack", "nopredict", "pausepredict", "sleeping", "working",
}
local SGTagsToEntTags = {}
for _, tag in ipairs(MIRRORED) do
	SGTagsToEntTags[tag] = true
end

-- Keeps rounding error from costing a tick.
local MARGIN = 0.0001

StateGraphInstance = Class(function(self, graph, inst)
	self.sg = graph
	self.inst = inst
	self.tags = {}
	self.mem = {}
	self.statemem = {}
	self.bufferedevents = {}
	self.timeinstate = 0
	self.statestarttime = 0
	self.lastupdatetime = 0
end)

function StateGraphInstance:__tostring()
	local state = self.currentstate and self.currentstate.name or ""
	return string.format('sg="%s", state="%s", time=%.2f', self.sg.name, state, self:GetTimeInState())
end

function StateGraphInstance:GetTimeInState()
	return GetTime() - self.statestarttime
end

function StateGraphInstance:HasState(name)
	return self.sg.states[name] ~= nil
end

function StateGraphInstance:InNewState()
	return self.laststate ~= self.currentstate
end

function StateGraphInstance:HasStateTag(tag)
	return self.tags[tag] == true
end

function StateGraphInstance:HasAnyStateTag(first, ...)
	for _, tag in ipairs(type(first) == "table" and first or { first, ... }) do
		if self.tags[tag] then
			return true
		end
	end
	return false
end

function StateGraphInstance:AddStateTag(tag)
	self.tags[tag] = true
	if SGTagsToEntTags[tag] then
		self.inst:AddTag(tag)
	end
end

function StateGraphInstance:RemoveStateTag(tag)
	self.tags[tag] = nil
	if SGTagsToEntTags[tag] then
		self.inst:RemoveTag(tag)
	end
end

-- A host is its own server.
function StateGraphInstance:ServerStateMatches()
	return true
end

local function wake(self)
	if not self.stopped then
		SGManager:Wake(self)
	end
end

function StateGraphInstance:GoToState(name, params)
	local state, inst = self.sg.states[name], self.inst
	if state == nil then
		print(string.format('%s has no state "%s" in the graph "%s"', tostring(inst), tostring(name), self.sg.name))
		return
	end
	local previous = self.currentstate
	-- An onexit that itself changes state must not be run again by that change.
	if previous and previous.onexit and self.exiting ~= self.statemem then
		self.exiting = self.statemem
		previous.onexit(inst, name)
	end
	self.lasttags = self.tags
	self.tags = {}
	for tag in pairs(self.lasttags) do
		if not state.tags[tag] then
			self:RemoveStateTag(tag)
		end
	end
	for tag in pairs(state.tags) do
		self:AddStateTag(tag)
	end
	self.laststate = previous
	self.currentstate = state
	self.statemem = {}
	self.timeout = nil
	self.timelineindex = 1
	self.timeinstate = 0
	self.statestarttime = GetTime()
	self.lastupdatetime = self.statestarttime
	wake(self)
	if state.onenter then
		state.onenter(inst, params)
	end
	inst:PushEvent("newstate", { statename = name })
end

function StateGraphInstance:SetTimeout(seconds)
	-- The next update takes off all the time since the last one.
	self.timeout = seconds and seconds + GetTime() - self.lastupdatetime
	wake(self)
end

function StateGraphInstance:FastForward(seconds)
	self.lastupdatetime = self.lastupdatetime - seconds
	wake(self)
end

function StateGraphInstance:StartAction(act)
	local handler = self.sg.actionhandlers[act.action]
	if handler == nil or (handler.condition and not handler.condition(self.inst)) then
		return false
	elseif handler.deststate == nil then
		self.inst:PerformBufferedAction()
		return true
	end
	local state = handler.deststate(self.inst, act)
	if state then
		self:GoToState(state)
	end
	return state and self:HasState(state) or false
end

function StateGraphInstance:IsListeningForEvent(event)
	return self.sg.events[event] ~= nil or (self.currentstate ~= nil and self.currentstate.events[event] ~= nil)
end

function StateGraphInstance:PushEvent(event, data)
	if self.stopped or not self:IsListeningForEvent(event) then
		return
	end
	table.insert(self.bufferedevents, { name = event, data = data, state = self.currentstate })
	-- A sleeper's animations wait for it to wake, or an idle loop would run for ever.
	if not ((event == "animover" or event == "animqueueover") and self.inst:IsAsleep()) then
		SGManager:Wake(self)
	end
end

-- A state hears only what was pushed while it was current. Unless it returns true, the graph hears it next.
function StateGraphInstance:HandleEvent(event, data, pushedin)
	if self.stopped then
		return
	end
	if data == nil then
		data = {}
	end
	local state = self.currentstate
	if state and (pushedin or state) == state and state:HandleEvent(self, event, data) then
		return
	end
	local handler = self.sg.events[event]
	if handler then
		handler.fn(self.inst, data)
	end
end

-- Events that these handlers push wait for the next tick.
function StateGraphInstance:HandleEvents()
	for _ = 1, #self.bufferedevents do
		local event = table.remove(self.bufferedevents, 1)
		if event == nil or self.inst.sg ~= self then
			return
		end
		self:HandleEvent(event.name, event.data, event.state)
	end
end

function StateGraphInstance:ClearBufferedEvents()
	self.bufferedevents = {}
end

function StateGraphInstance:UpdateState(dt)
	local state, visit, inst = self.currentstate, self.statemem, self.inst
	self.timeinstate = self.timeinstate + dt
	self.timeout = self.timeout and self.timeout - dt
	local event = state.timeline[self.timelineindex]
	while event and event.time <= self.timeinstate + MARGIN do
		self.timelineindex = self.timelineindex + 1
		event.fn(inst)
		if self.statemem ~= visit or self.stopped then
			return
		end
		event = state.timeline[self.timelineindex]
	end
	if self.timeout and self.timeout <= MARGIN then
		self.timeout = nil
		if state.ontimeout then
			state.ontimeout(inst)
		end
	end
	if state.onupdate and self.statemem == visit and not self.stopped then
		state.onupdate(inst, dt)
	end
end

function StateGraphInstance:Update()
	local now = GetTime()
	local dt = now - self.lastupdatetime
	self.lastupdatetime = now
	self:UpdateState(dt)
end

-- Seconds until the state next needs an update; nil if it only waits for events.
function StateGraphInstance:GetSleepTime()
	local state = self.currentstate
	if state.onupdate then
		return 0
	end
	local event = state.timeline[self.timelineindex]
	return event and math.min(event.time - self.timeinstate, self.timeout or math.huge) or self.timeout
end

-- A sleeper handles events, such as its death, but its states stand still.
function StateGraphInstance:Step()
	local running = self.currentstate ~= nil and not self.stopped and not self.inst:IsAsleep()
	if running then
		self:Update()
	end
	self:HandleEvents()
	if self.stopped or self.inst.sg ~= self then
		return
	end
	local wait = self.bufferedevents[1] and 0 or running and self:GetSleepTime()
	if wait then
		SGManager:Sleep(self, wait)
	else
		SGManager:Hibernate(self)
	end
end

function StateGraphInstance:Start()
	local wasstopped = self.stopped
	self.stopped = false
	wake(self)
	if wasstopped and self.OnStart then
		self:OnStart()
	end
end

function StateGraphInstance:Stop()
	SGManager:Hibernate(self)
	if self.stopped or (self.inst:IsAsleep() and not self.inst:IsInLimbo()) then
		return
	end
	self.stopped = true
	self:ClearBufferedEvents()
	if self.OnStop then
		self:OnStop()
	end
end
