-- `filter` lists, for a prefab, the tiles that it is never placed on.
terrain = { filter = {}, rooms = require("map/definitions").Room }
