SUCCESS = "SUCCESS"
FAILED = "FAILED"
READY = "READY"
RUNNING = "RUNNING"

local function tell(self, method)
	for _, child in ipairs(self.children or {}) do
		child[method](child)
	end
end

BehaviourNode = Class(function(self, name, children)
	self.name = name or ""
	self.children = children
	self.status = READY
	self.lastresult = READY
	self.nextupdatetime = 0
	for _, child in pairs(children or {}) do
		child.parent = self
	end
end)

function BehaviourNode:Visit()
	self.status = FAILED
end

-- Lets the brain rest. It may still visit sooner, for another node's sake.
function BehaviourNode:Sleep(seconds)
	self.nextupdatetime = GetTime() + seconds
end

function BehaviourNode:GetSleepTime()
	if self.status == RUNNING and not self.children and not self:is_a(ConditionNode) then
		return math.max(0, self.nextupdatetime - GetTime())
	end
end

function BehaviourNode:GetTreeSleepTime()
	local wait = self:GetSleepTime()
	for _, child in ipairs(self.children or {}) do
		local own = child.status == RUNNING and child:GetTreeSleepTime()
		if own and (wait == nil or own < wait) then
			wait = own
		end
	end
	return wait
end

function BehaviourNode:DoToParents(fn)
	if self.parent then
		fn(self.parent)
		self.parent:DoToParents(fn)
	end
end

function BehaviourNode:SaveStatus()
	self.lastresult = self.status
	if self.children then
		tell(self, "SaveStatus")
	end
end

-- After each update, whatever has finished becomes ready again.
function BehaviourNode:Step()
	if self.status ~= RUNNING then
		self:Reset()
	elseif self.children then
		tell(self, "Step")
	end
end

function BehaviourNode:Reset()
	if self.status ~= READY then
		self.status = READY
		self.idx = self.idx and 1
		tell(self, "Reset")
	end
end

function BehaviourNode:Stop()
	if self.OnStop then
		self:OnStop()
	end
	tell(self, "Stop")
end

function BehaviourNode:GetString()
	local details = self.status == RUNNING and self.DBString and " " .. self:DBString() or ""
	return string.format("%s - %s <%s>%s", tostring(self.name), self.status, self.lastresult, details)
end

function BehaviourNode:GetTreeString(indent)
	indent = indent or ""
	local text = indent .. self:GetString() .. "\n"
	for _, child in ipairs(self.children or {}) do
		text = text .. child:GetTreeString(indent .. "  ")
	end
	return text
end

BT = Class(function(self, inst, root)
	self.inst = inst
	self.root = root
end)

function BT:__tostring()
	return self.root:GetTreeString()
end

function BT:ForceUpdate()
	self.forceupdate = true
end

function BT:Update()
	self.forceupdate = false
	self.root:Visit()
	self.root:SaveStatus()
	self.root:Step()
end

function BT:Reset()
	self.root:Reset()
end

function BT:Stop()
	self.root:Stop()
end

function BT:GetSleepTime()
	if self.forceupdate then
		return 0
	end
	return self.root:GetTreeSleepTime() or (self.root.status == READY and 0 or nil)
end

ConditionNode = Class(BehaviourNode, function(self, fn, name)
	BehaviourNode._ctor(self, name or "Condition")
	self.fn = fn
end)

function ConditionNode:Visit()
	self.status = self.fn() and SUCCESS or FAILED
end

-- Has one test to start, and another to carry on.
MultiConditionNode = Class(ConditionNode, function(self, start, continue, name)
	ConditionNode._ctor(self, start, name)
	self.continue = continue
end)

function MultiConditionNode:Visit()
	self.running = (self.running and self.continue or self.fn)()
	self.status = self.running and SUCCESS or FAILED
end

ConditionWaitNode = Class(BehaviourNode, function(self, fn, name)
	BehaviourNode._ctor(self, name or "Wait")
	self.fn = fn
end)

function ConditionWaitNode:Visit()
	self.status = self.fn() and SUCCESS or RUNNING
end

ActionNode = Class(BehaviourNode, function(self, action, name)
	BehaviourNode._ctor(self, name or "ActionNode")
	self.action = action
end)

function ActionNode:Visit()
	self.action()
	self.status = SUCCESS
end

WaitNode = Class(BehaviourNode, function(self, time)
	BehaviourNode._ctor(self, "Wait")
	self.wait_time = time
end)

function WaitNode:Visit()
	if self.status ~= RUNNING then
		self.wake_time = GetTime() + FunctionOrValue(self.wait_time)
	end
	local left = self.wake_time - GetTime()
	self.status = left > 0.0001 and RUNNING or SUCCESS
	self:Sleep(left)
end

DecoratorNode = Class(BehaviourNode, function(self, name, child)
	BehaviourNode._ctor(self, name or "Decorator", { child })
end)

local function decorator(name, results)
	local class = Class(DecoratorNode, function(self, child)
		DecoratorNode._ctor(self, name, child)
	end)
	function class:Visit()
		local child = self.children[1]
		child:Visit()
		self.status = results[child.status] or child.status
	end
	return class
end

NotDecorator = decorator("Not", { [SUCCESS] = FAILED, [FAILED] = SUCCESS })
FailIfRunningDecorator = decorator("FailIfRunning", { [RUNNING] = FAILED })
FailIfSuccessDecorator = decorator("FailIfSuccess", { [SUCCESS] = FAILED })
