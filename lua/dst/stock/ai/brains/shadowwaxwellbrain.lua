require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/leash")

local ShadowWaxwellBrain = Class(Brain)

local WORK = { "CHOP_workable", "MINE_workable", "DIG_workable" }
local NOT_WORK = { "INLIMBO", "NOCLICK", "fire", "smolder" }
local NOT_LOOT = { "INLIMBO", "NOCLICK", "fire", "smolder", "heavy", "irreplaceable", "trap", "_health", "_container" }

-- Hands over what it carries. Unlike a gift, this asks no trader.
ShadowWaxwellBrain.DELIVER = {
	id = "DELIVER",
	distance = 2,
	fn = function(act)
		act.target.components.inventory:GiveItem(act.doer.components.inventory:RemoveItem(act.invobject, true))
		return true
	end,
}

-- The nearest match within its post's reach. What is at hand comes first, so that it does not cross back and forth.
local function findnearpost(inst, test, must, cant, oneof)
	local post, reach = inst:GetSpawnPoint(), TUNING.SHADOWWAXWELL_WORKER_WORK_RADIUS
	local searches = { { inst:GetPosition(), TUNING.SHADOWWAXWELL_WORKER_WORK_RADIUS_LOCAL }, { post, reach } }
	for _, search in ipairs(searches) do
		for _, other in ipairs(TheSim:FindEntities(search[1].x, 0, search[1].z, search[2], must, cant, oneof)) do
			if other:GetDistanceSqToPoint(post) <= reach ^ 2 and other:IsOnPassablePoint() and test(other) then
				return other
			end
		end
	end
end

local function work(inst)
	local target = findnearpost(inst, function(other) return other.components.workable end, nil, NOT_WORK, WORK)
	return target and BufferedAction(inst, target, target.components.workable:GetWorkAction())
end

-- Its leader, if alive, near the post and with room for the item.
local function receiverof(inst, item)
	local leader = inst.components.follower:GetLeader()
	local inventory = leader and not IsEntityDeadOrGhost(leader) and leader.components.inventory
	return inventory
		and leader:GetDistanceSqToPoint(inst:GetSpawnPoint()) <= TUNING.SHADOWWAXWELL_WORKER_WORK_RADIUS ^ 2
		and inventory:CanAcceptCount(item) > 0
		and leader
end

local function fetch(inst)
	local load = inst.components.inventory:GetItemInSlot(1)
	if load then
		local leader = receiverof(inst, load)
		return leader and BufferedAction(inst, leader, ShadowWaxwellBrain.DELIVER, load)
	end
	local item = findnearpost(inst, function(other)
		local carried = other.components.inventoryitem
		return carried and carried.canbepickedup and carried.cangoincontainer and receiverof(inst, other)
	end, { "_inventoryitem" }, NOT_LOOT)
	return item and BufferedAction(inst, item, ACTIONS.PICKUP)
end

function ShadowWaxwellBrain:OnStart()
	local inst = self.inst
	local function whenfree(plan)
		return function() return not inst.sg:HasStateTag("busy") and plan(inst) or nil end
	end
	local duties = inst.components.inventory and {
		DoAction(inst, whenfree(work), "Work", true),
		DoAction(inst, whenfree(fetch), "Fetch", true),
		ConditionNode(function() return inst.sg:HasStateTag("busy") end, "Finish"),
	} or { ChaseAndAttack(inst) }
	table.insert(duties, Leash(inst, function() return inst:GetSpawnPoint() end, 4, 2, true))
	self.bt = BT(inst, PriorityNode(duties, 0.25))
end

return ShadowWaxwellBrain
