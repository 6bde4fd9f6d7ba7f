-- The native grid. The runtime reads this table afresh in every frame, and a mod's writes to it end with the mod.
local native = require("placement/native")

ThePlacement = {
	GEOMETRIES = native.GEOMETRIES,
	ORIGIN_OFFSETS = native.ORIGIN_OFFSETS,
	GetGridOffsetForPoint = native.GetGridOffsetForPoint,
}

local placement = ThePlacement

function placement.SetGrid(settings)
	placement.grid = settings and native.CompleteSettings(settings) or nil
end

function GetFarmTillSpacing()
	return native.TILL_SPACING
end

return placement
