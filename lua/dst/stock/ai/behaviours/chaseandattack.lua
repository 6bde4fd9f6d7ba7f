local support = require("behaviours/support")

ChaseAndAttack = Class(BehaviourNode, function(self, inst, max_chase_time, give_up_dist, max_attacks, findtarget, walk)
	BehaviourNode._ctor(self, "ChaseAndAttack")
	self.inst, self.findnewtargetfn, self.walk = inst, findtarget, walk
	self.max_chase_time, self.give_up_dist, self.max_attacks = max_chase_time, give_up_dist, max_attacks
	self.numattacks = 0
	self.onattackfn = function() self:OnAttackOther() end
	inst:ListenForEvent("onattackother", self.onattackfn)
	inst:ListenForEvent("onmissother", self.onattackfn)
end)

function ChaseAndAttack:OnStop()
	self.inst:RemoveEventCallback("onattackother", self.onattackfn)
	self.inst:RemoveEventCallback("onmissother", self.onattackfn)
end

-- Each attack renews its patience.
function ChaseAndAttack:OnAttackOther()
	self.numattacks = self.numattacks + 1
	self.startruntime = GetTime()
end

function ChaseAndAttack:CloseIn(target)
	local inst = self.inst
	if inst:GetDistanceSqToInst(target) > inst.components.combat:CalcAttackRangeSq(target) then
		inst.components.locomotor:GoToPoint(target:GetPosition(), nil, not FunctionOrValue(self.walk, inst))
	else
		support.halt(self, RUNNING)
		inst:FacePoint(target:GetPosition())
	end
end

local function begin(self, combat)
	combat:ValidateTarget()
	if combat.target == nil and self.findnewtargetfn then
		combat:SetTarget(self.findnewtargetfn(self.inst))
	end
	self.status = combat.target and RUNNING or FAILED
	if combat.target then
		combat:BattleCry()
		self.startruntime, self.numattacks = GetTime(), 0
	end
end

local function ishopeless(self, target)
	return (self.give_up_dist and not self.inst:IsNear(target, self.give_up_dist))
		or (self.max_chase_time and GetTime() - self.startruntime > self.max_chase_time)
end

function ChaseAndAttack:Visit()
	local combat = self.inst.components.combat
	if self.status == READY then
		begin(self, combat)
	end
	local target = combat.target
	if self.status ~= RUNNING then
		return
	elseif not support.isalive(target) or (self.max_attacks and self.numattacks >= self.max_attacks) then
		combat:SetTarget(nil)
		support.halt(self, target and target:IsValid() and SUCCESS or FAILED)
	elseif ishopeless(self, target) then
		combat:GiveUp()
		support.halt(self, FAILED)
	else
		self:CloseIn(target)
		combat:TryAttack()
		self:Sleep(0.125)
	end
end
