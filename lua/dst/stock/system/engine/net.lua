-- state only: The game is offline and hosted by its one player. Kicks, bans and resets are noted in `TheNet.requests`.
local objects = require("engine/objects")

local HOST_ID = "KU_host"

NetworkProxy = objects.Answers({
	GetIsServer = true, GetIsMasterSimulation = true, GetIsHosting = true, GetServerIsClientHosted = true,
	GetIsServerAdmin = true, GetIsServerOwner = true, GetIsClient = false, IsDedicated = false,
	GetServerIsDedicated = false, IsOnlineMode = false, GetPVPEnabled = false, GetDefaultPvpSetting = false,
	GetServerPVP = false, GetServerHasPassword = false, GetServerModsEnabled = true, GetServerGameMode = "survival",
	GetDefaultGameMode = "survival", GetServerName = "moonhook", GetDefaultServerName = "moonhook",
	GetServerDescription = "", GetServerMaxPlayers = 6, GetDefaultMaxPlayers = 6, GetLanguageCode = "english",
	GetSessionIdentifier = "0000000000000000", GetCurrentSnapshot = 1, GetAveragePing = 0, GetPing = 0,
	GetDefaultServerLanguage = "en", GetDefaultServerDescription = "", GetDefaultServerPassword = "",
}, "GetServerListing")

objects.Records(NetworkProxy, [[
	Kick Ban BanForTime Disconnect SetAllowIncomingConnections SetAllowNewPlayersToConnect SetDefaultMaxPlayers
	SendWorldRollbackRequestToServer SendWorldResetRequestToServer SendWorldSaveRequestToMaster SetBlacklist
	SendRPCToServer SendRPCToClient SearchServers SearchLANServers StartVote SetServerPaused
]])

function NetworkProxy:IsServerPaused()
	return (self.requests.SetServerPaused or {})[1] == true
end

function NetworkProxy:GetBlacklist()
	return (self.requests.SetBlacklist or {})[1] or {}
end

function NetworkProxy:GetServerListings()
	return {}
end

function NetworkProxy:GetServerModNames()
	return ModManager:GetEnabledServerModNames()
end

function NetworkProxy:GetUserID()
	return ThePlayer and ThePlayer.userid or HOST_ID
end

function NetworkProxy:GetLocalUserName()
	return ThePlayer and ThePlayer.name or "Host"
end

function NetworkProxy:GetPlayerCount()
	return #AllPlayers
end

function NetworkProxy:GetClientTable()
	local clients = {}
	for i, player in ipairs(AllPlayers) do
		clients[i] = {
			userid = player.userid, name = player.name, prefab = player.prefab, admin = player == ThePlayer,
			colour = player.playercolour or DEFAULT_PLAYER_COLOUR, friend = false, muted = false, netid = "",
			playerage = 1, userflags = player.Network and player.Network:GetUserFlags() or 0, vanity = {}, equip = {},
			base_skin = "", lobbycharacter = "",
		}
	end
	return clients
end

function NetworkProxy:GetClientTableForUser(userid)
	for _, client in ipairs(self:GetClientTable()) do
		if client.userid == userid then
			return client
		end
	end
end

function NetworkProxy:Announce(message, _entity, _unused, category)
	Networking_Announcement(message, nil, category)
end

function NetworkProxy:AnnounceDeath(message)
	Networking_DeathAnnouncement(message)
end

function NetworkProxy:AnnounceResurrect(message)
	Networking_ResurrectAnnouncement(message)
end

function NetworkProxy:SystemMessage(message)
	Networking_SystemMessage(message)
end

function NetworkProxy:Say(message, whisper, isemote)
	local player = ThePlayer or {}
	local colour = player.playercolour or DEFAULT_PLAYER_COLOUR
	Networking_Say(player.GUID, self:GetUserID(), self:GetLocalUserName(), player.prefab, message, colour,
		whisper or false, isemote or false)
end

function NetworkProxy:SendSlashCmdToServer(line)
	require("usercommands").RunTextUserCommand(line, ThePlayer, true)
end

function NetworkProxy:SendRemoteExecute(source)
	ExecuteConsoleCommand(source)
end

TheNet = objects.New(NetworkProxy)
TheShard = objects.New(objects.Answers({
	GetShardId = "1", IsMaster = true, IsSecondary = false, IsSlave = false, IsMigrating = false,
	GetSecondaryShardPlayerCounts = 0,
}))
SHARDID = { INVALID = "0", MASTER = "1" }

function Shard_GetConnectedShards()
	return {}
end

function Shard_IsWorldAvailable(id)
	return id == SHARDID.MASTER
end

function Shard_IsMaster()
	return TheShard:IsMaster()
end
