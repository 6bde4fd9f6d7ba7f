-- state only: There are no storms: the host calls `DoStrike`.
local Target = require("component")({ hitchance = 0.3 }, {
	SetHitChance = "hitchance", GetHitChance = "hitchance", SetOnStrikeFn = "onstrikefn",
})

function Target:DoStrike()
	if self.onstrikefn then
		self.onstrikefn(self.inst)
	else
		self.inst.components.health:DoDelta(-TUNING.LIGHTNING_DAMAGE, false, "lightning")
	end
end

return Target
