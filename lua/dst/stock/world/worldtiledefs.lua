-- state only: How tiles look. `ground`, `minimap` and `falloff` list { id, definition } in drawing order.
local tiledefs = { ground = {}, minimap = {}, falloff = {}, creep = {}, turf = {}, assets = {}, minimapassets = {} }

for tile, name in sorted_pairs(INVERTED_WORLD_TILES) do
	if IsLandTile(tile) or IsOceanTile(tile) then
		table.insert(tiledefs.ground, { tile, { name = name:lower() } })
		table.insert(tiledefs.minimap, { tile, { name = "map_edge" } })
	end
end

function GetTileInfo(tile)
	for _, entry in ipairs(tiledefs.ground) do
		if entry[1] == tile then
			return entry[2]
		end
	end
end

function GroundImage(name)
	return "levels/tiles/" .. name .. ".tex"
end

function GroundAtlas(name)
	return "levels/tiles/" .. name .. ".xml"
end

return tiledefs
