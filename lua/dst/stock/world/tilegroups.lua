-- The ids that `AddTile` hands out for each range. The map tells land from water by the same figures.
TileRanges = { LAND = "LAND", NOISE = "NOISE", OCEAN = "OCEAN", IMPASSABLE = "IMPASSABLE" }
TileGroups = {}
TileGroupManager = { groups = {}, ranges = {
	LAND = { 257, 8448 }, NOISE = { 8449, 9472 }, OCEAN = { 9473, 11520 }, IMPASSABLE = { 11521, 12544 },
} }

-- A group holds its ranges in order, and a later one overrules an earlier one.
function TileGroupManager:AddTileGroup(parent)
	table.insert(self.groups, JoinArrays(self.groups[parent] or {}))
	return #self.groups
end

function TileGroupManager:SetValidTileRange(group, first, last)
	table.insert(self.groups[group], { first, last, true })
end

function TileGroupManager:AddValidTile(group, tile)
	self:SetValidTileRange(group, tile, tile)
end

function TileGroupManager:AddInvalidTile(group, tile)
	table.insert(self.groups[group], { tile, tile, false })
end

function TileGroupManager:IsValidTile(group, tile)
	for _, range in ipairs_reverse(self.groups[group]) do
		if tile >= range[1] and tile <= range[2] then
			return range[3]
		end
	end
	return false
end

local STOCK = { Land = { 2, 119 }, Noise = { 120, 127 }, Ocean = { 201, 247 }, Impassable = { 128, 200 } }

for name, stock in pairs(STOCK) do
	local group = TileGroupManager:AddTileGroup()
	TileGroupManager:SetValidTileRange(group, unpack(stock))
	TileGroupManager:SetValidTileRange(group, unpack(TileGroupManager.ranges[name:upper()]))
	TileGroups[name .. "Tiles"] = group
	TileGroupManager["Is" .. name .. "Tile"] = function(self, tile)
		return self:IsValidTile(group, tile)
	end
end
TileGroupManager:AddValidTile(TileGroups.ImpassableTiles, WORLD_TILES.IMPASSABLE)
TileGroups.TransparentOceanTiles = TileGroupManager:AddTileGroup(TileGroups.OceanTiles)

function TileGroupManager:IsInvalidTile(tile)
	return tile == WORLD_TILES.INVALID or self:IsImpassableTile(tile)
end

function IsLandTile(tile)
	return TileGroupManager:IsLandTile(tile)
end

function IsOceanTile(tile)
	return TileGroupManager:IsOceanTile(tile)
end

function GetWorldTileMap()
	return WORLD_TILES
end
