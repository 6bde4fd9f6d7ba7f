-- Tilling beside a furrow would break it, so such points count as blocked.
local function cantill(pt)
	return TheWorld.Map:CanTillSoilAtPoint(pt:Get())
		and TheSim:CountEntities(pt.x, 0, pt.z, GetFarmTillSpacing(), { "soil" }, { "NOBLOCK" }) == 0
end

local function postinit(inst)
	inst.components.placer.testfn = cantill
end

return MakePlacer("till_actiongridplacer", "buildgridplacer", "buildgridplacer", "anim", true,
	nil, nil, nil, nil, nil, postinit)
