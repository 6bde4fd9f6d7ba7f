-- state only: It keeps a saddle's figures, which no mount applies.
return require("component")({}, {
	SetSwaps = "swapbuild swapsymbol skin_guid", SetBonusDamage = "bonusdamage", GetBonusDamage = "bonusdamage",
	SetBonusSpeedMult = "speedmult", GetBonusSpeedMult = "speedmult", SetAbsorption = "absorbpercent",
	GetAbsorption = "absorbpercent", SetDiscardedCallback = "discardedcb",
})
