-- state only: There are no skins to change into.
return require("component")({ enabled = true, canuseaction = true, range = 3, changeindelay = 0 }, {
	Enable = "enabled", SetCanUseAction = "canuseaction", SetCanBeDressed = "canbedressed", SetRange = "range",
	SetCanBeShared = "canbeshared", SetChangeInDelay = "changeindelay",
})
