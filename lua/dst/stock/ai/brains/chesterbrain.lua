-- Keeps close to its leader, and wanders without one.
local ChesterBrain = Class(Brain, function(self, inst)
	Brain._ctor(self, inst)
end)

local function leaderof(inst)
	return inst.components.follower.leader
end

function ChesterBrain:OnStart()
	local inst = self.inst
	self.bt = BT(inst, PriorityNode({
		require("brains/braincommon").PanicTrigger(inst),
		Follow(inst, leaderof, 0, 6, 12),
		FaceEntity(inst, leaderof, function(_, target) return leaderof(inst) == target end),
		Wander(inst),
	}, 0.25))
end

return ChesterBrain
