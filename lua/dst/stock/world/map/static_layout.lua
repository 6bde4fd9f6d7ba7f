local PIXELS_PER_TILE = 64

local function readground(source, layer)
	local step, ground = math.ceil(PIXELS_PER_TILE / source.tilewidth), {}
	for y = 0, layer.height - 1, step do
		local row = {}
		for x = 0, layer.width - 1, step do
			-- A tile's picture hangs from its lowest row of cells.
			row[#row + 1] = layer.data[(y + step - 1) * layer.width + x + 1]
		end
		ground[#ground + 1] = row
	end
	return ground
end

local function readobjects(source, layer, placed)
	for _, object in ipairs(layer.objects) do
		local properties = {}
		for path, value in pairs(object.properties or {}) do
			table.setfield(properties, path, tonumber(value) or value)
		end
		placed[object.type] = placed[object.type] or {}
		table.insert(placed[object.type], {
			x = (object.x + (object.width - source.width * source.tilewidth) / 2) / PIXELS_PER_TILE,
			y = (object.y + (object.height - source.height * source.tileheight) / 2) / PIXELS_PER_TILE,
			width = object.width / PIXELS_PER_TILE,
			height = object.height / PIXELS_PER_TILE,
			properties = properties,
		})
	end
end

-- Reads a map that the Tiled editor exported as a module. Positions are in tiles from its centre.
local function Get(module, layout)
	local source = require(module)
	layout = layout or {}
	layout.type, layout.scale, layout.layout_file = LAYOUT.STATIC, 1, module
	layout.layout, layout.ground_types = {}, {}
	for _, layer in ipairs(source.layers) do
		if layer.name == "BG_TILES" then
			layout.ground = readground(source, layer)
		elseif layer.name == "FG_OBJECTS" then
			readobjects(source, layer, layout.layout)
		end
	end
	return layout
end

return { Get = Get }
