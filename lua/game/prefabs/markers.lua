-- prefabs: reticule reticuleaoe reticuleaoe_1_6 reticuleaoe_1d2_12 reticuleaoesmall reticulearc reticuleline reticulelong
-- prefabs: reticuleaoeping reticuleaoesmallping reticulearcping reticulelineping reticulelongping
-- prefabs: shadow_battleaxe_fx shadow_battleaxe_classified voidclothhat_fx
local parts = require("prefabs/support/parts")

-- For the host to draw. A ping marks a cast for a moment; the others stay until they are removed.
local NAMES = [[
	reticule reticuleaoe reticuleaoe_1_6 reticuleaoe_1d2_12 reticuleaoesmall reticulearc reticuleline reticulelong
	reticuleaoeping reticuleaoesmallping reticulearcping reticulelineping reticulelongping
	shadow_battleaxe_fx shadow_battleaxe_classified voidclothhat_fx
]]

local prefabs = {}
for name in NAMES:gmatch("%S+") do
	table.insert(prefabs, Prefab(name, function()
		local inst = parts.Visible(name, "idle", "FX", "NOCLICK")
		inst.persists = false
		if name:find("ping$") then
			parts.RemoveAfter(inst, "idle")
		end
		return inst
	end))
end
return unpack(prefabs)
