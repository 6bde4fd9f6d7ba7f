-- A component in Lua, beside the game's own: it halves a creep's speed for a while.
local Chillable = Class(function(self, inst)
	self.inst = inst
end)

function Chillable:Chill(seconds)
	local creep = self.inst.components.creep
	if self.thaw then
		self.thaw:Cancel()
	else
		creep.speed = creep.speed / 2
	end
	self.thaw = self.inst:DoTaskInTime(seconds, function()
		creep.speed = creep.speed * 2
		self.thaw = nil
	end)
end

return Chillable
