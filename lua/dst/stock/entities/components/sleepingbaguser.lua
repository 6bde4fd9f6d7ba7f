-- How much more or less than others a character gets from sleep.
return require("component")({}, {
	SetHungerBonusMult = "hunger_bonus_mult", SetHealthBonusMult = "health_bonus_mult",
	SetSanityBonusMult = "sanity_bonus_mult",
})
