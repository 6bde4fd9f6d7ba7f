-- state only: There are no ponds to fish in.
return require("component")({}, {
	SetWaitTimes = "minwaittime maxwaittime", SetStrainTimes = "minstraintime maxstraintime",
})
