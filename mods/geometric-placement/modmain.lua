local Placer = require("components/placer")
local placement = require("placement")
local TheInput = GLOBAL.TheInput
local option = GetModConfigData

-- What the geometry key first swaps to.
local PARTNERS = {
	SQUARE = "X_HEXAGON", X_HEXAGON = "SQUARE", Z_HEXAGON = "SQUARE",
	DIAMOND = "FLAT_HEXAGON", FLAT_HEXAGON = "DIAMOND", POINTY_HEXAGON = "DIAMOND",
}

local shape = option("GEOMETRY")
local previous = PARTNERS[shape]
local needsctrl = option("CTRL")
local origin

local function setgrid()
	local ishidden = option("HIDEPLACER")
	placement.SetGrid({
		geometry = placement.GEOMETRIES[shape],
		origin = origin,
		smart_spacing = option("SMARTSPACING"),
		controller_offset = option("CONTROLLEROFFSET"),
		show_markers = option("BUILDGRID"),
		time_budget = option("TIMEBUDGET"),
		small_size = option("SMALLGRIDSIZE"),
		medium_size = option("MEDGRIDSIZE"),
		big_size = option("BIGGRIDSIZE"),
		good_colour = option("GOODCOLOR"),
		bad_colour = option("BADCOLOR"),
		good_tile_colour = option("GOODTILECOLOR"),
		bad_tile_colour = option("BADTILECOLOR"),
		near_tile_colour = option("NEARTILECOLOR"),
		good_preview_colour = ishidden and "hidden" or option("GOODPLACERCOLOR"),
		bad_preview_colour = ishidden and "hidden" or option("BADPLACERCOLOR"),
	})
end

setgrid()

-- The runtime does the snapping. This hook only decides whether it is wanted.
AddHook(Placer, "GetPreciseGridPoint", function(next, self, geometry, spacing, kind, pt)
	if TheInput:IsKeyDown(GLOBAL.KEY_CTRL) ~= needsctrl then
		return pt
	end
	return next(self, geometry, spacing, kind, pt)
end)

-- Keys act on release, and not while a menu or a text box has the keyboard.
local function onkey(name, fn)
	local letter = option(name)
	if letter == "" then
		return
	end
	TheInput:AddKeyUpHandler(letter:lower():byte(), function()
		local player, screen = GLOBAL.ThePlayer, GLOBAL.TheFrontEnd:GetActiveScreen()
		if player and screen and screen.name:find("HUD") and player.components.playercontroller:IsEnabled() then
			fn()
		end
	end)
end

onkey("KEYBOARDTOGGLEKEY", function()
	needsctrl = not needsctrl
end)

onkey("GEOMETRYTOGGLEKEY", function()
	shape, previous = previous, shape
	setgrid()
end)

onkey("SNAPGRIDKEY", function()
	local hovered, pt = TheInput:GetWorldEntityUnderMouse(), TheInput:GetWorldPosition()
	origin = hovered and hovered:GetPosition() or GLOBAL.Vector3(math.floor(pt.x + 0.5), 0, math.floor(pt.z + 0.5))
	setgrid()
end)

if option("REDUCECHESTSPACING") then
	AddRecipePostInit("treasurechest", function(recipe)
		recipe.min_spacing = recipe.min_spacing - 0.1
	end)
end

-- An action follows the grid if it has a preview.
PrefabFiles = { "till_actiongridplacer" }
if option("ACTION_TILL") then
	GLOBAL.ACTIONS.TILL.tile_placer = "till_actiongridplacer"
end
