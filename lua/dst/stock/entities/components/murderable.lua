-- state only: It marks a living item that has no health, and keeps its `murdersound`.
return require("component")({})
