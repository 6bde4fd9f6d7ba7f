function GetPlayer()
	return ThePlayer
end

function GetWorld()
	return TheWorld
end

-- `where` is an entity or a point; `scale` and `offset` are vectors or lists of three.
function SpawnAt(prefab, where, scale, offset)
	local inst = where and SpawnPrefab(prefab)
	if inst then
		local point = where.prefab and where:GetPosition() or ToVector3(where)
		inst.Transform:SetPosition((point + (ToVector3(offset) or Vector3())):Get())
		if scale then
			inst.Transform:SetScale(ToVector3(scale):Get())
		end
	end
	return inst
end

function ReplacePrefab(original, prefab)
	local x, y, z = original.Transform:GetWorldPosition()
	local inst = SpawnPrefab(prefab)
	inst.Transform:SetPosition(x, y, z)
	local item = original.components.inventoryitem
	local container = item and item:GetContainer()
	local slot = container and item:GetSlotNum()
	original:Remove()
	if container then
		container:GiveItem(inst, slot)
	end
	return inst
end

function ErodeAway(inst, seconds)
	if inst.DynamicShadow then
		inst.DynamicShadow:Enable(false)
	end
	inst:DoTaskInTime(seconds or 1, inst.Remove)
end

function ShakeAllCameras(mode, duration, speed, scale, source, range)
	for _, player in ipairs(AllPlayers) do
		if player.ShakeCamera then
			player:ShakeCamera(mode, duration, speed, scale, source, range)
		end
	end
end

function SpringCombatMod(amount, forced)
	return (forced or TheWorld.state.isspring) and amount * 1.33 or amount
end

function SpringGrowthMod(amount, forced)
	return (forced or TheWorld.state.isspring) and amount * 0.75 or amount
end

function PlayFootstep(inst, volume)
	if inst.SoundEmitter then
		local gait = inst.sg and inst.sg:HasStateTag("running") and "run" or "walk"
		inst.SoundEmitter:PlaySound("dontstarve/movement/" .. gait .. "_grass", nil, volume)
	end
end

function GetStackSize(inst)
	return inst.components.stackable and inst.components.stackable:StackSize() or 1
end

local function setflying(inst, isflying)
	inst:AddOrRemoveTag("flying", isflying)
	inst:PushEvent(isflying and "on_no_longer_landed" or "on_landed")
end

function LandFlyingCreature(inst)
	setflying(inst, false)
end

function RaiseFlyingCreature(inst)
	setflying(inst, true)
end
