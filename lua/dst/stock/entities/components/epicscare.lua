local EpicScare = require("component")({ range = 15, defaultduration = 5 }, {
	SetRange = "range", SetDefaultDuration = "defaultduration",
})

function EpicScare:Scare(duration)
	local x, y, z = self.inst.Transform:GetWorldPosition()
	for _, other in ipairs(TheSim:FindEntities(x, y, z, self.range, { "_combat" }, { "epic", "INLIMBO" })) do
		if other ~= self.inst then
			other:PushEvent("epicscare", { scarer = self.inst, duration = duration or self.defaultduration })
		end
	end
end

return EpicScare
