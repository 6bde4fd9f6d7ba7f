name = "Geometric Placement"
description = "Snaps what you build and plant to a grid. The options are named after those of rezecib's mod."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
client_only_mod = true

-- It loads early, so that other mods' hooks go around its own.
priority = 10

-- A manifest has no standard library, only the methods of strings.
local function option(key, label, default, values)
	local options = {}
	for i = 1, #values do
		local value = values[i]
		local text = value == true and "On" or value == false and "Off" or value == "" and "None" or value .. ""
		options[i] = { description = text, data = value }
	end
	return { name = key, label = label, default = default, options = options }
end

local function range(last, step)
	local values = {}
	for value = 0, last, step or 1 do
		values[#values + 1] = value
	end
	return values
end

local KEYS = { "" }
for letter in ("ABCDEFGHIJKLMNOPQRSTUVWXYZ"):gmatch(".") do
	KEYS[#KEYS + 1] = letter
end

local FLAG = { true, false }
local SHAPES = { "SQUARE", "DIAMOND", "X_HEXAGON", "Z_HEXAGON", "FLAT_HEXAGON", "POINTY_HEXAGON" }
local SHARES = { 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, false }
local TINTS = { "green", "blue", "red", "white", "black", "hidden" }
local COLOURS = { "green", "blue", "red", "white", "black", "whiteoutline", "blackoutline", "hidden" }

configuration_options = {
	option("GEOMETRY", "Shape of the grid", "SQUARE", SHAPES),
	option("CTRL", "Snap only while Ctrl is down", false, FLAG),
	option("KEYBOARDTOGGLEKEY", "Key that reverses what Ctrl does", "B", KEYS),
	option("GEOMETRYTOGGLEKEY", "Key that swaps to the previous shape", "V", KEYS),
	option("SNAPGRIDKEY", "Key that moves the grid under the cursor", "", KEYS),
	option("SMARTSPACING", "Space the grid to suit what is placed", false, FLAG),
	option("REDUCECHESTSPACING", "Let chests stand closer", true, FLAG),
	option("ACTION_TILL", "Till on the grid", true, FLAG),
	option("CONTROLLEROFFSET", "With a controller, place ahead of the player", false, FLAG),
	option("BUILDGRID", "Show markers", true, FLAG),
	option("HIDEPLACER", "Hide the preview", false, FLAG),
	option("TIMEBUDGET", "Share of a frame for testing markers", 0.1, SHARES),
	option("SMALLGRIDSIZE", "Rings of markers for buildings and plants", 10, range(20, 2)),
	option("MEDGRIDSIZE", "Rings of markers for walls", 6, range(10)),
	option("BIGGRIDSIZE", "Rings of markers for tiles", 2, range(5)),
	option("GOODCOLOR", "Free markers", "whiteoutline", COLOURS),
	option("BADCOLOR", "Blocked markers", "blackoutline", COLOURS),
	option("GOODTILECOLOR", "Free tiles", "whiteoutline", COLOURS),
	option("BADTILECOLOR", "Blocked tiles", "blackoutline", COLOURS),
	option("NEARTILECOLOR", "The tile under the preview", "white", COLOURS),
	option("GOODPLACERCOLOR", "The preview where it is free", "white", TINTS),
	option("BADPLACERCOLOR", "The preview where it is blocked", "black", TINTS),
}
