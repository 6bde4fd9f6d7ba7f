-- state only: It keeps the members that it is given, and gathers none.
local Herd = require("component")({ maxsize = 12, members = {}, membercount = 0 }, {
	SetMemberTag = "membertag", SetGatherRange = "gatherrange", SetUpdateRange = "updaterange", SetMaxSize = "maxsize",
	SetOnEmptyFn = "onempty", SetOnFullFn = "onfull", SetAddMemberFn = "addmember", SetRemoveMemberFn = "removemember",
})

local function enrol(self, member, herd, callback)
	self.members[member] = herd and true
	self.membercount = GetTableSize(self.members)
	if member.components.herdmember then
		member.components.herdmember:SetHerd(herd)
	end
	FunctionOrValue(callback, self.inst, member)
	FunctionOrValue(self.membercount == 0 and self.onempty or herd and self:IsFull() and self.onfull, self.inst)
end

function Herd:IsFull()
	return self.membercount >= self.maxsize
end

function Herd:AddMember(member)
	if not self.members[member] then
		self.inst:ListenForEvent("onremove", function() self:RemoveMember(member) end, member)
		enrol(self, member, self.inst, self.addmember)
	end
end

function Herd:RemoveMember(member)
	if self.members[member] then
		enrol(self, member, nil, self.removemember)
	end
end

return Herd
