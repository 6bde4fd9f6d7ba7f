-- state only: It keeps `green` and `brown`. There is no composting bin.
return require("component")({ green = false, brown = false })
