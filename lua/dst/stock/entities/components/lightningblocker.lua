-- state only: There are no storms to ward off.
return require("component")({}, { SetBlockRange = "block_range", SetOnLightningStrike = "on_strike" })
