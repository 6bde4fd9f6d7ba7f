local definitions = require("map/definitions")

function AddStartLocation(id, location)
	definitions.Add("StartLocation", id, location)
end

return { GetStartLocation = function(id) return definitions.Get("StartLocation", id) end }
