local postinits = require("postinits")

-- The graphs that have been built, by their own names.
local graphs = {}

ActionHandler = Class(function(self, action, state, condition)
	self.action = action
	self.condition = condition
	self.deststate = type(state) == "string" and function() return state end or state
end)

EventHandler = Class(function(self, name, fn)
	assert(type(name) == "string" and type(fn) == "function", "EventHandler needs an event's name and a function")
	self.name = name:lower()
	self.fn = fn
end)

TimeEvent = Class(function(self, time, fn)
	assert(type(time) == "number" and type(fn) == "function", "TimeEvent needs a time and a function")
	self.time = time
	self.fn = fn
end)

function FrameEvent(frame, fn)
	return TimeEvent(frame * FRAMES, fn)
end

function SoundTimeEvent(time, sound)
	return TimeEvent(time, function(inst) inst.SoundEmitter:PlaySound(sound) end)
end

function SoundFrameEvent(frame, sound)
	return SoundTimeEvent(frame * FRAMES, sound)
end

local function indexby(field, list)
	local index = {}
	for _, entry in pairs(list or {}) do
		if entry[field] == nil then
			error("an entry of the state graph has no " .. field, 4)
		end
		index[entry[field]] = entry
	end
	return index
end

-- Events at the same time keep their order.
local function chronological(events)
	local sorted = {}
	for _, event in ipairs(events or {}) do
		local slot = #sorted + 1
		while slot > 1 and sorted[slot - 1].time > event.time do
			slot = slot - 1
		end
		table.insert(sorted, slot, event)
	end
	return sorted
end

State = Class(function(self, def)
	self.name = def.name or error("a State needs a name", 3)
	self.onenter = def.onenter
	self.onexit = def.onexit
	self.onupdate = def.onupdate
	self.ontimeout = def.ontimeout
	self.server_states = def.server_states
	self.events = indexby("name", def.events)
	self.timeline = chronological(def.timeline)
	self.tags = {}
	for _, tag in ipairs(def.tags or {}) do
		self.tags[tag] = true
	end
end)

function State:HandleEvent(sg, event, data)
	local handler = self.events[event]
	return handler ~= nil and handler.fn(sg.inst, data)
end

StateGraph = Class(function(self, name, states, events, defaultstate, actionhandlers)
	assert(type(name) == "string", "a StateGraph needs a name")
	self.name = name
	self.defaultstate = defaultstate
	self.states = indexby("name", states)
	self.events = indexby("name", events)
	self.actionhandlers = indexby("action", actionhandlers)
	graphs[name] = self
	postinits.Run("stategraph part", name, self)
	postinits.Run("stategraph", name, self)
end)

function StateGraph:__tostring()
	return "Stategraph : " .. self.name
end

function AttachStateGraph(inst, name)
	local graph = require("stategraphs/" .. name)
	if type(graph) ~= "table" or graph.states == nil then
		error("stategraphs/" .. name .. ".lua does not return a StateGraph", 0)
	end
	inst:ClearStateGraph()
	inst.sg = StateGraphInstance(graph, inst)
	inst.sg.stopped = inst:IsInLimbo()
	if graph.defaultstate then
		inst.sg:GoToState(graph.defaultstate)
	end
end

return graphs
