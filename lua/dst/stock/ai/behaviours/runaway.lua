local support = require("behaviours/support")

-- `hunter` is a tag, a test, or a table of `tags`, `notags`, `oneoftags`, `fn` and `getfn`.
RunAway = Class(BehaviourNode, function(self, inst, hunter, see_dist, safe_dist, shouldrunfn, runhome, _, walk)
	BehaviourNode._ctor(self, "RunAway")
	if type(hunter) ~= "table" then
		hunter = type(hunter) == "string" and { tags = { hunter }, notags = { "NOCLICK" } } or { fn = hunter }
	end
	self.inst = inst
	self.hunterfn, self.gethunterfn = hunter.fn, hunter.getfn
	self.huntertags, self.hunternotags, self.hunteroneoftags = hunter.tags, hunter.notags, hunter.oneoftags
	self.see_dist, self.safe_dist = see_dist, safe_dist
	self.shouldrunfn, self.runshomewhenchased, self.walk_instead = shouldrunfn, runhome, walk
end)

local function findhunter(self)
	local inst = self.inst
	local hunter
	if self.gethunterfn then
		hunter = self.gethunterfn(inst)
		hunter = hunter and inst:IsNear(hunter, self.see_dist) and hunter
	else
		hunter = FindEntity(inst, self.see_dist, self.hunterfn, self.huntertags, self.hunternotags, self.hunteroneoftags)
	end
	return hunter and (self.shouldrunfn == nil or self.shouldrunfn(hunter, inst)) and hunter
end

function RunAway:Visit()
	local inst = self.inst
	if self.status == READY then
		self.hunter = findhunter(self)
		self.status = self.hunter and RUNNING or FAILED
	end
	local hunter, homeseeker = self.hunter, self.runshomewhenchased and inst.components.homeseeker
	if self.status ~= RUNNING then
		return
	elseif not hunter:IsValid() then
		support.halt(self, FAILED)
	elseif not inst:IsNear(hunter, self.safe_dist) then
		support.halt(self, SUCCESS)
	elseif homeseeker and homeseeker:HasHome() then
		homeseeker:GoHome(true)
	else
		inst.components.locomotor:WalkInDirection(inst:GetAngleToPoint(hunter:GetPosition()) + 180, not self.walk_instead)
	end
	self:Sleep(0.25)
end
