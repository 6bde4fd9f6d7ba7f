local function resetchildren(self, except)
	for _, child in ipairs(self.children) do
		if child ~= except then
			child:Reset()
		end
	end
end

-- Visits the children in turn for as long as each gives `passing`.
local function visitwhile(self, passing)
	if self.status ~= RUNNING then
		self.idx = 1
	end
	while self.idx <= #self.children do
		local child = self.children[self.idx]
		child:Visit()
		if child.status ~= passing then
			self.status = child.status
			return
		end
		self.idx = self.idx + 1
	end
	self.status = passing
end

SequenceNode = Class(BehaviourNode, function(self, children)
	BehaviourNode._ctor(self, "Sequence", children)
	self.idx = 1
end)

function SequenceNode:Visit()
	visitwhile(self, SUCCESS)
end

SelectorNode = Class(BehaviourNode, function(self, children)
	BehaviourNode._ctor(self, "Selector", children)
	self.idx = 1
end)

function SelectorNode:Visit()
	visitwhile(self, FAILED)
end

LoopNode = Class(BehaviourNode, function(self, children, maxreps)
	BehaviourNode._ctor(self, "Loop", children)
	self.idx = 1
	self.maxreps = maxreps
end)

function LoopNode:Visit()
	if self.status ~= RUNNING then
		self.rep = 0
	end
	visitwhile(self, SUCCESS)
	if self.status == SUCCESS then
		self.rep = self.rep + 1
		if self.maxreps == nil or self.rep < self.maxreps then
			self.status, self.idx = RUNNING, 1
			resetchildren(self)
		end
	end
end

function LoopNode:GetSleepTime()
	if self.status == RUNNING and self.children[self.idx].status ~= RUNNING then
		return 0
	end
end

-- Starts at a random child, and tries the others if that fails.
RandomNode = Class(BehaviourNode, function(self, children)
	BehaviourNode._ctor(self, "Random", children)
end)

function RandomNode:Visit()
	local count, resuming = #self.children, self.status == RUNNING
	local first = resuming and self.idx or math.random(count)
	for offset = 0, resuming and 0 or count - 1 do
		self.idx = (first + offset - 1) % count + 1
		local child = self.children[self.idx]
		child:Visit()
		self.status = child.status
		if self.status ~= FAILED then
			return
		end
	end
end

-- Each period it picks the first child that does not fail. In between, only that child runs.
PriorityNode = Class(BehaviourNode, function(self, children, period, noscatter)
	BehaviourNode._ctor(self, "Priority", children)
	self.period = period or 1
	-- Creatures that start together then think on different ticks.
	self.scatter = not noscatter and self.period * math.random() / 2 or nil
end)

function PriorityNode:GetSleepTime()
	return math.max(0, self.lasttime and self.lasttime + self.period - GetTime() or 0)
end

local function outranks(current, child)
	return current and current.status == RUNNING and current:is_a(EventNode) and child:is_a(EventNode)
		and current.priority > child.priority
end

local function choose(self)
	local current = self.idx and self.children[self.idx]
	for index, child in ipairs(self.children) do
		if not outranks(current, child) then
			if child.status ~= RUNNING then
				child:Reset()
			end
			child:Visit()
			if child.status == SUCCESS or child.status == RUNNING then
				resetchildren(self, child)
				self.idx, self.status = index, child.status
				return
			end
		end
	end
	self.idx, self.status = nil, FAILED
end

function PriorityNode:Visit()
	local now = GetTime()
	local current = self.status == RUNNING and self.children[self.idx]
	if current and self.lasttime and now < self.lasttime + self.period - 0.0001 then
		current:Visit()
		self.status = current.status
		if self.status ~= RUNNING then
			self.lasttime = nil
		end
	else
		self.lasttime = now - (self.scatter or 0)
		self.scatter = nil
		choose(self)
	end
end

-- Runs every child at once, and fails as soon as one does. Conditions are tested again on each visit.
ParallelNode = Class(BehaviourNode, function(self, children, name)
	BehaviourNode._ctor(self, name or "Parallel", children)
end)

function ParallelNode:Step()
	if self.status ~= RUNNING then
		self:Reset()
		return
	end
	for _, child in ipairs(self.children) do
		if child.status == RUNNING then
			child:Step()
		end
	end
end

function ParallelNode:Visit()
	local running, finished = false, false
	for _, child in ipairs(self.children) do
		if child.status ~= SUCCESS or child:is_a(ConditionNode) then
			child:Visit()
		end
		if child.status == FAILED then
			self.status = FAILED
			return
		end
		running = running or child.status == RUNNING
		finished = finished or child.status ~= RUNNING
	end
	self.status = (not running or (finished and self.stoponanycomplete)) and SUCCESS or RUNNING
end

ParallelNodeAny = Class(ParallelNode, function(self, children)
	ParallelNode._ctor(self, children, "Parallel(Any)")
	self.stoponanycomplete = true
end)

function WhileNode(condition, name, node)
	return ParallelNode({ ConditionNode(condition, name), node })
end

function IfNode(condition, name, node)
	return SequenceNode({ ConditionNode(condition, name), node })
end

function IfThenDoWhileNode(start, continue, name, node)
	return ParallelNode({ MultiConditionNode(start, continue, name), node })
end

-- Fails until the event comes, and then runs its child at once.
EventNode = Class(BehaviourNode, function(self, inst, event, child, priority)
	BehaviourNode._ctor(self, "Event(" .. event .. ")", { child })
	self.inst = inst
	self.event = event
	self.priority = priority or 0
	self.eventfn = function(_, data) self:OnEvent(data) end
	inst:ListenForEvent(event, self.eventfn)
end)

function EventNode:OnStop()
	self.inst:RemoveEventCallback(self.event, self.eventfn)
end

function EventNode:OnEvent(data)
	self.children[1]:Reset()
	self.triggered = true
	self.data = data
	self:DoToParents(function(node)
		if node:is_a(PriorityNode) then
			node.lasttime = nil
		end
	end)
	if self.inst.brain then
		self.inst.brain:ForceUpdate()
	end
end

function EventNode:Step()
	BehaviourNode.Step(self)
	self.triggered = false
end

function EventNode:Visit()
	if self.triggered or self.status == RUNNING then
		self.triggered = false
		self.children[1]:Visit()
		self.status = self.children[1].status
	else
		self.status = FAILED
	end
end

-- Lets its child start at most once in each duration.
LatchNode = Class(BehaviourNode, function(self, inst, latchduration, child)
	BehaviourNode._ctor(self, "Latch", { child })
	self.inst = inst
	self.latchduration = latchduration
	self.unlatchtime = -math.huge
end)

function LatchNode:Visit()
	if self.status ~= RUNNING then
		if GetTime() < self.unlatchtime then
			self.status = FAILED
			return
		end
		self.unlatchtime = GetTime() + FunctionOrValue(self.latchduration, self.inst)
	end
	self.children[1]:Visit()
	self.status = self.children[1].status
end
