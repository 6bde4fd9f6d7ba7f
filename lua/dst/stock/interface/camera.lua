TheCamera = require("cameras/followcamera")()

require("uihost").EachFrame(function(dt)
	TheCamera:Update(dt)
end)
