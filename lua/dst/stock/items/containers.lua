local params = {}
local containers = { params = params, MAXITEMSLOTS = 0 }

-- Mods replace this to bring layouts of their own. `container` is the component or its replica.
function containers.widgetsetup(container, prefab, data)
	local layout = data or params[prefab or container.inst.prefab]
	if layout then
		for key, value in pairs(layout) do
			container[key] = value
		end
		container:SetNumSlots(container.widget.slotpos and #container.widget.slotpos or 0)
	end
end

function SetUpContainer(container, prefab, data)
	containers.widgetsetup(container, prefab, data)
end

function ShowContainer(doer, inst, open)
	-- A HUD that is not built yet finds the open containers when it is.
	if not (doer.HUD and rawget(doer.HUD, "inst")) then
		return
	elseif open then
		doer.HUD:OpenContainer(inst, inst.components.container:IsSideWidget())
	else
		doer.HUD:CloseContainer(inst)
	end
end

local SLOT_SIZE = 80

-- Slots run in rows from the top left, around the widget's centre.
local function grid(columns, rows, kind, itemtestfn)
	local slotpos = {}
	for row = 1, rows do
		for column = 1, columns do
			local x, y = column - (columns + 1) / 2, (rows + 1) / 2 - row
			table.insert(slotpos, Vector3(x * SLOT_SIZE, y * SLOT_SIZE, 0))
		end
	end
	containers.MAXITEMSLOTS = math.max(containers.MAXITEMSLOTS, #slotpos)
	local art, isside = ("ui_%s_%dx%d"):format(kind, columns, rows), kind == "pack"
	local pos = isside and Vector3(-5, -80, 0) or Vector3(0, 200, 0)
	return {
		widget = { slotpos = slotpos, animbank = art, animbuild = art, pos = pos, side_align_tip = 160 },
		type = kind,
		issidewidget = isside,
		openlimit = isside and 1 or nil,
		itemtestfn = itemtestfn,
	}
end

local function spoils(item)
	return item:HasAnyTag("fresh", "stale", "spoiled")
end

local function chills(_, item)
	return item:HasTag("icebox_valid") or (spoils(item) and item.components.edible ~= nil)
end

local function salts(_, item)
	return item:HasTag("saltbox_valid") or (spoils(item) and item:HasTag("cookable"))
end

local function wraps(_, item)
	return not item:HasAnyTag("irreplaceable", "_container", "bundle", "nobundling")
end

local function pot()
	local layout = grid(1, 4, "cooker", function(container, item)
		return require("cooking").IsCookingIngredient(item.prefab) and not container.inst:HasTag("burnt")
	end)
	layout.acceptsstacks = false
	layout.widget.buttoninfo = {
		text = "Cook",
		position = Vector3(0, -165, 0),
		fn = function(inst, doer) BufferedAction(doer, inst, ACTIONS.COOK):Do() end,
		validfn = function(inst) return inst.replica.container:IsFull() end,
	}
	return layout
end

for name in ("treasurechest pandoraschest minotaurchest terrariumchest chester hutch"):gmatch("%S+") do
	params[name] = grid(3, 3, "chest")
end
params.wobysmall = grid(3, 3, "chest")
params.wobybig = params.wobysmall
params.dragonflychest = grid(3, 4, "chest")
params.shadowchester = grid(3, 4, "chest")
params.icebox = grid(3, 3, "chest", chills)
params.saltbox = grid(3, 3, "chest", salts)
params.bundle_container = grid(2, 2, "cooker", wraps)
params.construction_container = grid(4, 1, "cooker")
params.backpack = grid(2, 4, "pack")
params.icepack = grid(2, 3, "pack")
params.spicepack = grid(2, 3, "pack")
params.piggyback = grid(2, 6, "pack")
params.krampus_sack = grid(2, 7, "pack")
params.antlionhat = grid(1, 1, "hand_inv")
params.tacklecontainer = grid(3, 2, "chest")
params.sisturn = grid(2, 2, "cooker")
params.candybag = grid(2, 7, "pack")
params.seedpouch = grid(2, 7, "pack")
params.fish_box = grid(5, 4, "chest")
params.cookpot = pot()
params.archive_cookpot = params.cookpot
params.portablecookpot = params.cookpot

return containers
