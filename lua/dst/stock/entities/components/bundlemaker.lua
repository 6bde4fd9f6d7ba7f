-- state only: Players do not wrap bundles.
return require("component")({}, {
	SetBundlingPrefabs = "bundlingprefab bundledprefab", SetOnStartBundlingFn = "onstartbundlingfn",
})
