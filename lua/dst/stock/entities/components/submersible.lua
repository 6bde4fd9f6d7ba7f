-- state only: Nothing sinks.
return require("component")({})
