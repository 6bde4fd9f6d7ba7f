-- state only: There is no fishing at sea.
return require("component")({}, { SetCastingData = "casting_data projectile_prefab" })
