local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

local MapWidget = Class(Widget, function(self, owner, mapscreen)
	Widget._ctor(self, "MapWidget")
	self.owner, self.mapscreen, self._zoom = owner, mapscreen, 1
	parts.add(self, self, "image", "bg img centerreticle")
end)

methods.hooks(MapWidget, "OnUpdate")
methods.getters(MapWidget, { GetZoom = "_zoom" })

function MapWidget:OnZoomIn(delta)
	self._zoom = math.clamp(self._zoom + (delta or -0.1), 1, 20)
end

function MapWidget:OnZoomOut(delta)
	self:OnZoomIn(delta or 0.1)
end

return MapWidget
