-- state only: It keeps the herd that it is given, and founds none.
return require("component")({ enabled = true, herdprefab = "beefaloherd" }, {
	SetHerd = "herd", GetHerd = "herd", SetHerdPrefab = "herdprefab", Enable = "enabled",
})
