local tiledefs = require("worldtiledefs")

local tilemanager = {}

function tilemanager.RegisterTileRange(name, first, last)
	TileGroupManager.ranges[name:upper()] = { first, last }
end

function tilemanager.AddTile(name, rangename, data, ground, minimap, turf)
	name = name:upper()
	local range = TileGroupManager.ranges[rangename:upper()]
	if range == nil or WORLD_TILES[name] then
		error(range and "there is already a tile named " .. name or "there is no tile range " .. rangename, 3)
	end
	local tile = range[1]
	while INVERTED_WORLD_TILES[tile] do
		tile = tile + 1
	end
	assert(tile <= range[2], "the tile range is full")
	WORLD_TILES[name], INVERTED_WORLD_TILES[tile] = tile, name
	GROUND_NAMES[tile] = data and data.ground_name or name
	if ground then
		table.insert(tiledefs.ground, { tile, ground })
		GROUND_FLOORING[tile] = ground.flooring or nil
	end
	if minimap then
		table.insert(tiledefs.minimap, { tile, minimap })
	end
	tiledefs.turf[tile] = turf
end

function tilemanager.AddFalloffTexture(id, definition)
	table.insert(tiledefs.falloff, { id, definition })
end

local function find(layers, id)
	for i, entry in ipairs(layers) do
		if entry[1] == id then
			return i, entry[2]
		end
	end
end

for name, layers in pairs({ Tile = tiledefs.ground, MiniMapTile = tiledefs.minimap, Falloff = tiledefs.falloff }) do
	tilemanager["Set" .. name .. "Property"] = function(id, key, value)
		local found, definition = find(layers, id)
		if found then
			definition[key] = value
		end
	end
	tilemanager["Change" .. name .. "RenderOrder"] = function(id, target, after)
		if id ~= target and find(layers, id) and find(layers, target) then
			local entry = table.remove(layers, (find(layers, id)))
			table.insert(layers, find(layers, target) + (after and 1 or 0), entry)
		end
	end
end

return tilemanager
