-- state only: It keeps its radius, and leaves the entity's physics as they are.
return require("component")({}, { SetRadius = "maxradius" })
