-- state only: It keeps what may heal. Damage does not become age.
local OldAger = require("component")({ base_rate = 1 / 40, rate = 1, year_timer = 0, valid_healing_causes = {} }, {
	GetCurrentYearPercent = "year_timer",
})

function OldAger:AddValidHealingCause(cause)
	self.valid_healing_causes[cause] = true
end

return OldAger
