local postinits = require("postinits")

local ModEnv = {}

-- No world is generated, so these hooks are dormant unless the host asks `map/definitions` to prepare something.
postinits.DefineKind("world generation", function() return false end)

local function preinit(env, key, fn)
	postinits.Add(env, "world generation", key, fn)
end

function ModEnv.AddLevelPreInit(env, id, fn) preinit(env, "Level " .. id, fn) end
function ModEnv.AddTaskSetPreInit(env, id, fn) preinit(env, "TaskSet " .. id, fn) end
function ModEnv.AddTaskPreInit(env, id, fn) preinit(env, "Task " .. id, fn) end
function ModEnv.AddRoomPreInit(env, id, fn) preinit(env, "Room " .. id, fn) end
function ModEnv.AddLevelPreInitAny(env, fn) preinit(env, "any Level", fn) end
function ModEnv.AddTaskSetPreInitAny(env, fn) preinit(env, "any TaskSet", fn) end

function ModEnv.AddLocation(_env, ...) AddLocation(...) end
function ModEnv.AddLevel(_env, ...) AddLevel(...) end
function ModEnv.AddTaskSet(_env, ...) AddTaskSet(...) end
function ModEnv.AddTask(_env, ...) AddTask(...) end
function ModEnv.AddRoom(_env, ...) AddRoom(...) end
function ModEnv.AddStartLocation(_env, ...) AddStartLocation(...) end

local function customize()
	return require("map/customize")
end

function ModEnv.AddCustomizeGroup(env, ...) customize().AddCustomizeGroup(env.modname, ...) end
function ModEnv.RemoveCustomizeGroup(env, ...) customize().RemoveCustomizeGroup(env.modname, ...) end
function ModEnv.AddCustomizeItem(env, ...) customize().AddCustomizeItem(env.modname, ...) end
function ModEnv.RemoveCustomizeItem(env, ...) customize().RemoveCustomizeItem(env.modname, ...) end
function ModEnv.GetCustomizeDescription(_env, id) return customize().GetDescription(id) end

local function tiles()
	return require("tilemanager")
end

function ModEnv.RegisterTileRange(_env, ...) tiles().RegisterTileRange(...) end
function ModEnv.AddTile(_env, ...) tiles().AddTile(...) end
function ModEnv.AddFalloffTexture(_env, ...) tiles().AddFalloffTexture(...) end
function ModEnv.SetTileProperty(_env, ...) tiles().SetTileProperty(...) end
function ModEnv.SetMiniMapTileProperty(_env, ...) tiles().SetMiniMapTileProperty(...) end
function ModEnv.SetFalloffProperty(_env, ...) tiles().SetFalloffProperty(...) end
function ModEnv.ChangeTileRenderOrder(_env, ...) tiles().ChangeTileRenderOrder(...) end
function ModEnv.ChangeMiniMapTileRenderOrder(_env, ...) tiles().ChangeMiniMapTileRenderOrder(...) end
function ModEnv.ChangeFalloffRenderOrder(_env, ...) tiles().ChangeFalloffRenderOrder(...) end

return ModEnv
