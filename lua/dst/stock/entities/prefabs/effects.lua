-- prefabs: shadow_despawn shadow_glob_fx sanity_raise sanity_lower hitsparks_fx small_puff collapse_small collapse_big
-- prefabs: ocean_splash_small1 ocean_splash_small2 ocean_splash_med1 ocean_splash_med2 splash
-- prefabs: reticuleaoe reticulearc reticuleaoeshadowtarget_6 reticuleaoeping reticulearcping reticule
-- prefabs: reticuleaoe_1_6 reticuleaoe_1d2_12 reticuleaoesmall reticuleline reticulelong
-- prefabs: shadow_battleaxe_fx shadow_battleaxe_classified voidclothhat_fx
-- prefabs: statue_transition statue_transition_2 explode_small groundpound_fx groundpoundring_fx die_fx lightning
local parts = require("prefabs/support/parts")

-- For the host to draw: each plays one animation and goes.
local PASSING = [[
	shadow_despawn shadow_glob_fx sanity_raise sanity_lower hitsparks_fx small_puff collapse_small collapse_big
	ocean_splash_small1 ocean_splash_small2 ocean_splash_med1 ocean_splash_med2 splash reticuleaoeping reticulearcping
	statue_transition statue_transition_2 explode_small groundpound_fx groundpoundring_fx die_fx lightning
]]

-- These stay until they are removed.
local LASTING = [[
	reticule reticuleaoe reticuleaoe_1_6 reticuleaoe_1d2_12 reticuleaoesmall reticuleaoeshadowtarget_6 reticulearc
	reticuleline reticulelong shadow_battleaxe_fx shadow_battleaxe_classified voidclothhat_fx
]]

local function setmaterial(inst, material)
	inst.material = material
end

local prefabs = {}
for name in LASTING:gmatch("%S+") do
	table.insert(prefabs, Prefab(name, function() return parts.LastingEffect(name, "FX") end))
end
for name in PASSING:gmatch("%S+") do
	table.insert(prefabs, Prefab(name, function()
		local inst = parts.Visible(name, "idle", "FX", "NOCLICK")
		inst.SetMaterial = name:find("^collapse") and setmaterial or nil
		parts.RemoveAfter(inst, "idle")
		return inst
	end))
end
return unpack(prefabs)
