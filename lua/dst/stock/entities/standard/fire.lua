local function isfixture(inst)
	return inst:HasAnyTag("tree", "structure")
end

function DefaultIgniteFn(inst)
	if inst.components.burnable then
		inst.components.burnable:StartWildfire()
	end
end

function DefaultBurnFn(inst)
	if not isfixture(inst) then
		inst.persists = false
	end
end

function DefaultExtinguishFn(inst)
	if not isfixture(inst) then
		inst.persists = true
	end
end

function DefaultBurntFn(inst)
	if not inst:IsOnOcean() then
		local ash, stackable = SpawnPrefab("ash"), inst.components.stackable
		ash.Transform:SetPosition(inst.Transform:GetWorldPosition())
		if stackable then
			ash.components.stackable:SetStackSize(math.min(stackable:StackSize(), ash.components.stackable.maxsize))
		end
	end
	inst:Remove()
end

local LOST_TO_FIRE = {
	"container", "childspawner", "spawner", "dryer", "stewer", "harvestable", "grower", "prototyper", "sleepingbag",
	"wardrobe", "constructionsite", "burnable",
}

function DefaultBurntStructureFn(inst)
	local components = inst.components
	inst:AddTag("burnt")
	inst:PushEvent("burntup")
	if inst.AnimState then
		inst.AnimState:PlayAnimation("burnt", true)
	end
	if inst.SoundEmitter then
		inst.SoundEmitter:KillAllSounds()
	end
	if inst.Light then
		inst.Light:Enable(false)
	end
	if inst.MiniMapEntity then
		inst.MiniMapEntity:SetEnabled(false)
	end
	if components.workable then
		components.workable:SetWorkLeft(1)
	end
	if components.container then
		components.container:DropEverything()
		components.container:Close()
	end
	for _, name in ipairs(LOST_TO_FIRE) do
		inst:RemoveComponent(name)
	end
end

local function burnable(level, usualtime)
	return function(inst, time, offset, structure, symbol)
		local component = inst:AddComponent("burnable")
		component:SetFXLevel(level)
		component:SetBurnTime(time or usualtime)
		component:AddBurnFX("fire", offset or Vector3(), symbol)
		component:SetOnIgniteFn(DefaultBurnFn)
		component:SetOnExtinguishFn(DefaultExtinguishFn)
		component:SetOnBurntFn(structure and DefaultBurntStructureFn or DefaultBurntFn)
		return component
	end
end

MakeSmallBurnable = burnable(2, 10)
MakeMediumBurnable = burnable(3, 20)
MakeLargeBurnable = burnable(4, 30)

-- The first three are the least of a random range.
local function propagator(flashpoint, range, heat, damagerange)
	return function(inst)
		local component = inst:AddComponent("propagator")
		component.acceptsheat = true
		component:SetOnFlashPoint(DefaultIgniteFn)
		component.flashpoint = flashpoint + math.random() * math.min(flashpoint, 10)
		component.decayrate = 0.5
		component.propagaterange = range + math.random() * 2
		component.heatoutput = heat + math.random() * 3.5
		component.damagerange = damagerange
		component.damages = true
		return component
	end
end

MakeSmallPropagator = propagator(5, 3, 3, 2)
MakeMediumPropagator = propagator(15, 5, 5, 3)
MakeLargePropagator = propagator(45, 6, 6, 3)

local function character(level, time, makepropagator)
	return function(inst, symbol, offset)
		local component = inst:AddComponent("burnable")
		component:SetFXLevel(level)
		component:SetBurnTime(time)
		component.canlight = false
		component:AddBurnFX("character_fire", offset or Vector3(0, 0, 1), symbol)
		local spreader = makepropagator(inst)
		spreader.acceptsheat = false
		return component, spreader
	end
end

MakeSmallBurnableCharacter = character(1, 6, MakeSmallPropagator)
MakeMediumBurnableCharacter = character(2, 8, MakeSmallPropagator)
MakeLargeBurnableCharacter = character(3, 10, MakeLargePropagator)
