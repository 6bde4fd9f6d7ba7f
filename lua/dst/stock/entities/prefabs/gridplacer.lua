-- prefabs: buildgridplacer tile_outline gridplacer gridplacer_farmablesoil

local function decal(build)
	local inst = CreateEntity()
	inst.persists = false
	inst.entity:SetCanSleep(false)
	inst.entity:AddTransform()
	inst:AddTag("CLASSIFIED")
	inst:AddTag("NOCLICK")
	local art = inst.entity:AddAnimState()
	art:SetBank(build)
	art:SetBuild(build)
	art:PlayAnimation("anim")
	art:SetLightOverride(1)
	art:SetOrientation(ANIM_ORIENTATION.OnGround)
	art:SetLayer(LAYER_WORLD_BACKGROUND)
	return inst
end

local function marker()
	local inst = decal("buildgridplacer")
	inst:AddTag("FX")
	return inst
end

local function outline()
	local inst = decal("gridplacer")
	inst:AddTag("placer")
	return inst
end

local function tileplacer()
	local inst = outline()
	local placer = inst:AddComponent("placer")
	placer.snap_to_tile = true
	placer.oncanbuild = function() inst:Show() end
	placer.oncannotbuild = function() inst:Hide() end
	return inst
end

local function soilplacer()
	local inst = tileplacer()
	inst.components.placer.testfn = function(pt) return TheWorld.Map:IsFarmableSoilAtPoint(pt:Get()) end
	return inst
end

return Prefab("buildgridplacer", marker),
	Prefab("tile_outline", outline),
	Prefab("gridplacer", tileplacer),
	Prefab("gridplacer_farmablesoil", soilplacer)
