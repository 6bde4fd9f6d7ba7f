local definitions = require("map/definitions")

function AddRoom(id, room)
	definitions.Add("Room", id, room)
end

return { GetRoomByName = function(id) return definitions.Room[id] end }
