local FACINGS = { two = "SetTwoFaced", four = "SetFourFaced", six = "SetSixFaced", eight = "SetEightFaced" }

function MakePlacer(name, bank, build, anim, onground, snap, metersnap, scale, fixedcameraoffset, facing, postinit,
		offset, onfailedplacement)
	return Prefab(name, function()
		local inst = CreateEntity()
		inst.persists = false
		inst.entity:SetCanSleep(false)
		inst.entity:AddTransform()
		inst.entity:AddAnimState()
		inst:AddTag("CLASSIFIED")
		inst:AddTag("NOCLICK")
		inst:AddTag("placer")
		if anim then
			inst.AnimState:SetBank(bank)
			inst.AnimState:SetBuild(build)
			inst.AnimState:PlayAnimation(anim, true)
			inst.AnimState:SetLightOverride(1)
		end
		if onground then
			inst.AnimState:SetOrientation(ANIM_ORIENTATION.OnGround)
		end
		if FACINGS[facing] then
			inst.Transform[FACINGS[facing]](inst.Transform)
		end
		if scale then
			inst.Transform:SetScale(scale, scale, scale)
		end

		local placer = inst:AddComponent("placer")
		placer.onground = onground
		placer.snaptogrid = snap
		placer.snap_to_meters = metersnap
		placer.fixedcameraoffset = fixedcameraoffset
		placer.offset = offset or placer.offset
		placer.onfailedplacement = onfailedplacement
		if postinit then
			postinit(inst)
		end
		return inst
	end)
end

-- An item that, when deployed, becomes the structure `product`.
function MakeDeployableKitItem(name, product, bank, build, anim, assets, floating, tags, fire, deploying, stacksize,
		postinit)
	deploying = deploying or {}

	local function ondeploy(inst, pt, deployer, rot)
		local structure = SpawnPrefab(product)
		structure.Transform:SetPosition(pt:Get())
		structure.Transform:SetRotation(rot)
		structure:PushEvent("onbuilt", { builder = deployer, pos = pt, rot = rot, deployable = inst })
		inst:Remove()
	end

	return Prefab(name, function()
		local inst = require("prefabs/support/parts").Item(build, "idle", unpack(tags or {}))
		inst.AnimState:SetBank(bank)
		inst.AnimState:PlayAnimation(anim or "idle")
		inst:AddTag("deploykititem")
		if floating then
			inst.components.floater:SetSize(floating.size)
		end
		inst._custom_candeploy_fn = deploying.custom_candeploy_fn
		if deploying.common_postinit then
			deploying.common_postinit(inst)
		end

		local deployable = inst:AddComponent("deployable")
		deployable.ondeploy = ondeploy
		deployable.restrictedtag = deploying.restrictedtag
		deployable:SetDeployMode(deploying.deploymode)
		deployable:SetDeploySpacing(deploying.deployspacing)
		if stacksize then
			inst:AddComponent("stackable").maxsize = stacksize
		end
		if fire then
			MakeSmallBurnable(inst)
			MakeSmallPropagator(inst)
			if type(fire) == "table" and fire.fuelvalue then
				inst:AddComponent("fuel").fuelvalue = fire.fuelvalue
			end
		end
		MakeHauntableLaunch(inst)
		if deploying.master_postinit then
			deploying.master_postinit(inst)
		end
		if postinit then
			postinit(inst)
		end
		return inst
	end, assets, { product })
end
