local postinits = require("postinits")

local ModEnv = {}

local function moduleexists(name)
	for _, loader in ipairs(package.loaders) do
		if type(loader(name)) == "function" then
			return true
		end
	end
	return package.loaded[name] ~= nil
end

local function graphexists(name)
	return require("stategraph")[name] ~= nil or moduleexists("stategraphs/SG" .. name)
end

postinits.DefineKind("stategraph part", graphexists)
postinits.DefineKind("stategraph", graphexists)
postinits.DefineKind("brain", function(name)
	local module = "brains/" .. name
	return moduleexists(module) and require(module)._outlineof ~= module
end)

local function addpart(env, name, list, field, part, expected)
	if type(part) ~= "table" or part[field] == nil then
		error("expected " .. expected, 3)
	end
	postinits.Add(env, "stategraph part", name, function(graph) graph[list][part[field]] = part end)
end

function ModEnv.AddStategraphState(env, name, state)
	addpart(env, name, "states", "name", state, "a State")
end

function ModEnv.AddStategraphEvent(env, name, handler)
	addpart(env, name, "events", "name", handler, "an EventHandler")
end

function ModEnv.AddStategraphActionHandler(env, name, handler)
	addpart(env, name, "actionhandlers", "action", handler, "an ActionHandler whose action is not nil")
end

function ModEnv.AddStategraphPostInit(env, name, fn)
	postinits.Add(env, "stategraph", name, fn)
end

function ModEnv.AddBrainPostInit(env, name, fn)
	postinits.Add(env, "brain", name, fn)
	if moduleexists("brains/" .. name) then
		require("brains/" .. name).postinitname = name
	end
end

return ModEnv
