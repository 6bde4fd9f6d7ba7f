local BrainCommon = require("brains/braincommon")

local SpiderBrain = Class(Brain, function(self, inst)
	Brain._ctor(self, inst)
end)

local function EatFromGround(inst)
	local food = FindEntity(inst, 10, function(item) return inst.components.eater:CanEat(item) end,
		{ "_inventoryitem" }, { "INLIMBO" })
	return food and BufferedAction(inst, food, ACTIONS.EAT)
end

function SpiderBrain:OnStart()
	local inst = self.inst
	inst.components.knownlocations:RememberLocation("home", inst:GetPosition(), true)
	self.bt = BT(inst, PriorityNode({
		BrainCommon.PanicTrigger(inst),
		ChaseAndAttack(inst, 8),
		DoAction(inst, EatFromGround),
		Follow(inst, function() return inst.components.follower.leader end, 2, 4, 8),
		Wander(inst, function() return inst.components.knownlocations:GetLocation("home") end, 32),
	}, 1))
end

return SpiderBrain
