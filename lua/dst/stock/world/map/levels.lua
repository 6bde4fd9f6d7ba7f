local definitions = require("map/definitions")

function AddLevel(leveltype, data)
	definitions.Add("Level", data.id, Level(MergeMaps(data, { leveltype = leveltype })))
end

function AddLocation(data)
	definitions.Add("Location", data.location, data)
end

return {
	GetDataForLevelID = function(id) return definitions.Get("Level", id) end,
	GetDataForLocation = function(id) return definitions.Get("Location", id) end,
	GetTypeForLevelID = function(id) return (definitions.Level[id] or {}).leveltype or LEVELTYPE.UNKNOWN end,
}
