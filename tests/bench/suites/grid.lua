-- The native grid's algorithm in plain Lua: snap the cursor, move the markers that are left behind, survey the
-- area into bins, then test and paint each marker. grid.js adds OBSTACLES, CURSORS, FRAMES, SPACING and ROOM.

local floor, min, max, abs = math.floor, math.min, math.max, math.abs
local CELL, BIN, SIZE, TILE, MAP = 8, 2, 10, 4, 501
local IGNORED = {
	"classified", "noblock", "player", "fx", "inlimbo", "decor", "walkableplatform", "walkableperipheral", "isdead",
}

local cells, tiles = {}, {}
for at = 1, MAP * MAP do
	tiles[at] = "land"
end

local function place(inst, x, z)
	local key = floor(x / CELL) * 32768 + floor(z / CELL)
	inst.x, inst.z = x, z
	if key == inst.cell then
		return
	end
	local old = cells[inst.cell]
	if old then
		local last = old[#old]
		old[inst.slot], last.slot = last, inst.slot
		old[#old] = nil
	end
	local cell = cells[key] or {}
	cells[key], inst.cell, inst.slot = cell, key, #cell + 1
	cell[inst.slot] = inst
end

local function within(x, z, radius)
	local found = {}
	for column = floor((x - radius) / CELL), floor((x + radius) / CELL) do
		for row = floor((z - radius) / CELL), floor((z + radius) / CELL) do
			for _, inst in ipairs(cells[column * 32768 + row] or {}) do
				local dx, dz = inst.x - x, inst.z - z
				if dx * dx + dz * dz <= radius * radius then
					found[#found + 1] = inst
				end
			end
		end
	end
	return found
end

local function isObstacle(inst)
	for at = 1, #IGNORED do
		if inst.tags[IGNORED[at]] then
			return false
		end
	end
	return not inst.hidden and not inst.parent
end

local function survey(x, z, radius)
	local bins, side = {}, floor(2 * radius / BIN) + 1
	local function binOf(offset)
		return max(0, min(side - 1, floor((offset + radius) / BIN)))
	end
	for _, inst in ipairs(within(x, z, radius + ROOM)) do
		if isObstacle(inst) then
			local limit = max(inst.deploy_extra_spacing or 0, ROOM)
			local claim = { x = inst.x, z = inst.z, limitSq = limit * limit }
			local left, right = binOf(inst.x - x - limit), binOf(inst.x - x + limit)
			for row = binOf(inst.z - z - limit), binOf(inst.z - z + limit) do
				for bin = row * side + left + 1, row * side + right + 1 do
					local claims = bins[bin] or {}
					bins[bin], claims[#claims + 1] = claims, claim
				end
			end
		end
	end
	return function(atX, atZ)
		local claims = bins[binOf(atZ - z) * side + binOf(atX - x) + 1]
		for at = 1, claims and #claims or 0 do
			local claim = claims[at]
			local dx, dz = claim.x - atX, claim.z - atZ
			if dx * dx + dz * dz < claim.limitSq then
				return false
			end
		end
		return true
	end
end

local function isLand(x, z)
	return tiles[floor(z / TILE + MAP / 2) * MAP + floor(x / TILE + MAP / 2) + 1] == "land"
end

local markers, centreColumn, centreRow = {}, math.huge, math.huge
for at = 1, (2 * SIZE + 1) ^ 2 do
	markers[at] = { column = math.huge, row = math.huge, tags = { classified = true } }
end

local function moveTo(column, row)
	local spare = {}
	for _, marker in ipairs(markers) do
		if max(abs(marker.column - column), abs(marker.row - row)) > SIZE then
			spare[#spare + 1] = marker
		end
	end
	for i = column - SIZE, column + SIZE do
		for j = row - SIZE, row + SIZE do
			if max(abs(i - centreColumn), abs(j - centreRow)) > SIZE then
				local marker = table.remove(spare)
				marker.column, marker.row = i, j
				place(marker, i * SPACING, j * SPACING)
			end
		end
	end
	centreColumn, centreRow = column, row
end

local function update(cursor)
	local column, row = floor(cursor[1] / SPACING + 0.5), floor(cursor[2] / SPACING + 0.5)
	if column ~= centreColumn or row ~= centreRow then
		moveTo(column, row)
	end
	local isClear = survey(column * SPACING, row * SPACING, (SIZE + 1) * SPACING * math.sqrt(2))
	for _, marker in ipairs(markers) do
		local x, z = marker.column * SPACING, marker.row * SPACING
		marker.animation = isLand(x, z) and isClear(x, z) and "on" or "off"
	end
end

for _, at in ipairs(OBSTACLES) do
	place({ tags = { structure = true } }, at[1], at[2])
end

local began = os.clock()
for frame = 0, FRAMES - 1 do
	update(CURSORS[frame % #CURSORS + 1])
end
local spent = os.clock() - began

local blocked = 0
for _, marker in ipairs(markers) do
	blocked = blocked + (marker.animation == "off" and 1 or 0)
end
print(spent * 1000, blocked)
