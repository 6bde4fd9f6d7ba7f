-- With no boats, a position is always in the world's own frame.
DynamicPosition = Class(function(self, point)
	self.local_pt = point
end)

function DynamicPosition:GetPosition()
	return self.local_pt
end

function DynamicPosition:__tostring()
	return tostring(self.local_pt)
end

local function ownerof(item)
	local inventoryitem = item and item.components and item.components.inventoryitem
	return inventoryitem and inventoryitem.owner
end

BufferedAction = Class(function(self, doer, target, action, invobject, pos, recipe, distance, forced, rotation, arrive)
	self.action = action or error("a BufferedAction needs an action", 3)
	self.doer = doer
	self.target = target
	self.initialtargetowner = ownerof(target)
	self.invobject = invobject
	self.doerownsobject = doer ~= nil and ownerof(invobject) == doer
	self.recipe = recipe
	self.distance = distance or action.distance
	self.arrivedist = arrive or action.arrivedist
	self.forced = forced
	self.rotation = rotation or 0
	self.options = {}
	self.onsuccess = {}
	self.onfail = {}
	self:SetActionPoint(pos)
end)

-- For native code, which names the details.
function NewBufferedAction(doer, action, with)
	return BufferedAction(doer, with.target, action, with.invobject, with.pos, with.recipe, with.distance, nil,
		with.rotation)
end

function BufferedAction:__tostring()
	local text = tostring(self.action.id) .. " " .. tostring(self.target or self.pos or "")
	return self.invobject and text .. " with " .. tostring(self.invobject) or text
end

function BufferedAction:IsValid()
	local doer, target, item = self.doer, self.target, self.invobject
	return (doer == nil or doer:IsValid())
		and (item == nil or item:IsValid())
		and (target == nil or (target:IsValid() and ownerof(target) == self.initialtargetowner))
		and (not self.doerownsobject or item == nil or ownerof(item) == doer)
		and (self.validfn == nil or self.validfn(self))
		and (self.action.validfn == nil or self.action.validfn(self))
end

function BufferedAction:TestForStart()
	return self:IsValid()
end

function BufferedAction:Do()
	if not self:IsValid() then
		self:Fail()
		return false
	end
	local success, reason = self.action.fn(self)
	self.reason = reason
	if not success then
		self:Fail()
		return success, reason
	end
	local item = self.invobject
	if item and item:IsValid() then
		for _, component in pairs(item.components) do
			if component.OnUsedAsItem then
				component:OnUsedAsItem(self.action, self.doer, self.target)
			end
		end
	end
	self:Succeed()
	return success, reason
end

function BufferedAction:GetActionString()
	local action, doer = self.action, self.doer
	local override = doer and doer.ActionStringOverride and doer:ActionStringOverride(self)
		or action.stroverridefn and action.stroverridefn(self)
	if override then
		return override, true
	end
	return GetActionString(action.id, action.strfn and action.strfn(self))
end

function GetActionString(id, modifier)
	local text = STRINGS.ACTIONS[id]
	return type(text) == "table" and (text[modifier or "GENERIC"] or text.GENERIC) or text or "ACTION"
end

function BufferedAction:AddSuccessAction(fn)
	table.insert(self.onsuccess, fn)
end

function BufferedAction:AddFailAction(fn)
	table.insert(self.onfail, fn)
end

-- An action ends once: the first outcome drops the callbacks of both.
local function finish(self, callbacks)
	self.onsuccess, self.onfail = {}, {}
	for _, fn in ipairs(callbacks) do
		fn()
	end
end

function BufferedAction:Succeed()
	finish(self, self.onsuccess)
end

function BufferedAction:Fail()
	finish(self, self.onfail)
end

function BufferedAction:GetActionPoint()
	return self.pos and self.pos:GetPosition()
end

function BufferedAction:GetDynamicActionPoint()
	return self.pos
end

function BufferedAction:SetActionPoint(point)
	self.pos = point and (point.GetPosition and point or DynamicPosition(point))
end
