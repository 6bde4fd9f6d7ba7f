-- state only: It keeps its figures. Blows restore nothing.
return require("component")({ battleborn_bonus = 0, clamp_min = 0.33, clamp_max = 2 }, {
	SetBattlebornBonus = "battleborn_bonus", SetSanityEnabled = "sanity_enabled", SetHealthEnabled = "health_enabled",
	SetClampMin = "clamp_min", SetClampMax = "clamp_max", SetValidVictimFn = "validvictimfn",
	SetOnTriggerFn = "ontriggerfn",
})
