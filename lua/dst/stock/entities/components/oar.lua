-- state only: There are no boats to row.
return require("component")({ force = 0.4 })
