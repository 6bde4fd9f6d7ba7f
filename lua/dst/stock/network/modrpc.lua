-- Calls between a mod's server, client and shard sides. All three are this process, so each arrives on the next frame.
-- mod environment: MOD_RPC CLIENT_MOD_RPC SHARD_MOD_RPC AddModRPCHandler AddClientModRPCHandler AddShardModRPCHandler
-- mod environment: GetModRPCHandler GetClientModRPCHandler GetShardModRPCHandler GetModRPC GetClientModRPC
-- mod environment: GetShardModRPC SendModRPCToServer SendModRPCToClient SendModRPCToShard
MOD_RPC = {}
MOD_RPC_HANDLERS = {}
CLIENT_MOD_RPC = {}
CLIENT_MOD_RPC_HANDLERS = {}
SHARD_MOD_RPC = {}
SHARD_MOD_RPC_HANDLERS = {}

local function channel(ids, handlers)
	local side = {}

	function side.add(namespace, name, fn)
		ids[namespace], handlers[namespace] = ids[namespace] or {}, handlers[namespace] or {}
		local id = #handlers[namespace] + 1
		handlers[namespace][id] = fn
		ids[namespace][name] = { namespace = namespace, id = id }
	end

	function side.id(namespace, name)
		return ids[namespace] and ids[namespace][name]
	end

	function side.handler(namespace, name)
		local rpc = side.id(namespace, name)
		return rpc and handlers[namespace][rpc.id]
	end

	function side.send(rpc, arrives, ...)
		if type(rpc) ~= "table" or handlers[rpc.namespace] == nil then
			error("no such mod RPC: add its handler first", 3)
		end
		local arguments, count = { ... }, select("#", ...)
		for i = 1, count do
			local value = arguments[i]
			if type(value) == "function" or type(value) == "table" and not checkentity(value) then
				error("an RPC cannot carry a " .. type(value) .. ": send it as a string", 3)
			end
		end
		if arrives then
			StartStaticThread(function()
				handlers[rpc.namespace][rpc.id](unpack(arguments, 1, count))
			end, handlers)
		end
	end

	return side
end

-- `targets` is nil for everyone, an id, a player, or a list of those.
local function includes(targets, id)
	if type(targets) ~= "table" or targets.GUID then
		return targets == nil or targets == ThePlayer or tostring(targets) == id
	end
	for _, target in pairs(targets) do
		if includes(target, id) then
			return true
		end
	end
	return false
end

local server = channel(MOD_RPC, MOD_RPC_HANDLERS)
local client = channel(CLIENT_MOD_RPC, CLIENT_MOD_RPC_HANDLERS)
local shard = channel(SHARD_MOD_RPC, SHARD_MOD_RPC_HANDLERS)

AddModRPCHandler = server.add
AddClientModRPCHandler = client.add
AddShardModRPCHandler = shard.add
GetModRPC = server.id
GetClientModRPC = client.id
GetShardModRPC = shard.id
GetModRPCHandler = server.handler
GetClientModRPCHandler = client.handler
GetShardModRPCHandler = shard.handler

function SendModRPCToServer(rpc, ...)
	server.send(rpc, ThePlayer ~= nil, ThePlayer, ...)
end

function SendModRPCToClient(rpc, users, ...)
	client.send(rpc, includes(users, TheNet:GetUserID()), ...)
end

function SendModRPCToShard(rpc, shards, ...)
	shard.send(rpc, includes(shards, TheShard:GetShardId()), TheShard:GetShardId(), ...)
end
