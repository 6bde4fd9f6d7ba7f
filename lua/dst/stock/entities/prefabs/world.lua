local function network()
	local inst = CreateEntity()
	inst.entity:AddNetwork()
	inst.entity:SetCanSleep(false)
	inst:AddTag("CLASSIFIED")
	inst.persists = false
	TheWorld.net = inst
	-- Mods look for these here. They belong to the world, which is saved.
	inst.components.clock = TheWorld.components.clock
	inst.components.seasons = TheWorld.components.seasons
	return inst
end

-- Mods add components of their own to the network entity, and expect them to be saved.
local function OnSave(inst, data)
	local saved = inst.net:GetPersistData()
	saved.clock, saved.seasons = nil, nil
	data.net = next(saved) and saved or nil
end

local function OnLoad(inst, data, newents)
	inst.net:SetPersistData(data and data.net, newents)
end

local function world()
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst.entity:AddSoundEmitter()
	inst.entity:SetCanSleep(false)
	inst:AddTag("NOCLICK")
	inst:AddTag("CLASSIFIED")
	inst:AddTag("forest")
	inst:SetPrefabName("world")

	inst.ismastersim = true
	inst.ismastershard = true
	inst.worldprefab = "forest"
	inst.Map = inst.entity:AddMap()
	inst.Pathfinder, inst.GroundCreep = require("engine/ground")()
	inst.meta = { session_identifier = "0000000000000000", level_id = "SURVIVAL_TOGETHER" }
	inst.topology = { nodes = {}, ids = {}, edges = {}, story_depths = {}, overrides = {} }

	inst:AddComponent("worldstate")
	inst:AddComponent("clock")
	inst:AddComponent("seasons")
	inst:SpawnChild("forest_network")

	inst.OnSave = OnSave
	inst.OnLoad = OnLoad
	return inst
end

return Prefab("world", world), Prefab("forest", world), Prefab("forest_network", network)
