-- state only: Requests to pause, restart, open a page or award something are noted in `TheSystemService.requests`.
local objects = require("engine/objects")

TheSystemService = objects.New(objects.Records({}, "EnableStorage StopDedicatedServers"))
APP_VERSION = "677386"
APP_ARCHITECTURE = "x64"
ENCODE_SAVES = false
Settings = {}

local function request(name)
	return function(...)
		TheSystemService.requests[name] = { ... }
	end
end

SetPause = request("SetPause")
SetAutopaused = request("SetAutopaused")
SetServerPaused = request("SetServerPaused")
SimReset = request("SimReset")
DoRestart = request("DoRestart")
StartNextInstance = request("StartNextInstance")
JoinServer = request("JoinServer")
ForceAssetReset = request("ForceAssetReset")
MigrateToServer = request("MigrateToServer")
SaveGame = request("SaveGame")
Shutdown = request("Shutdown")
RequestShutdown = request("RequestShutdown")
DisplayError = request("DisplayError")
SpawnNewPlayerOnServerFromSim = request("SpawnNewPlayerOnServerFromSim")
VisitURL = request("VisitURL")
SerializeUserSession = request("SerializeUserSession")
AwardPlayerAchievement = request("AwardPlayerAchievement")
AwardRadialAchievement = request("AwardRadialAchievement")
ProfileStatsAdd = request("ProfileStatsAdd")
ProfileStatsSet = request("ProfileStatsSet")

local function always(answer)
	return function() return answer end
end

IsConsole = always(false)
IsNotConsole = always(true)
IsPS4 = always(false)
IsXB1 = always(false)
IsRail = always(false)
IsSteam = always(true)
IsSteamDeck = always(false)
IsLinux = always(true)
IsWin32 = always(false)
JapaneseOnPS4 = always(false)
IsInFrontEnd = always(false)
IsMigrating = always(false)

function IsPaused()
	return (TheSystemService.requests.SetPause or {})[1] == true
end

function InGamePlay()
	return TheWorld ~= nil
end

function GetTimeReal()
	return TheSim:GetRealTime()
end

function GetTimeRealSeconds()
	return TheSim:GetRealTime() / 1000
end

function IsWorkshopMod(modname)
	return modname ~= nil and modname:find("^workshop%-") ~= nil
end

function ModInfoname(modname)
	local name = KnownModIndex:GetModFancyName(modname)
	return name == modname and modname or ("%s (%s)"):format(modname, name)
end

function RegisterSinglePrefab(prefab)
	RegisterPrefabs(prefab)
end

function GetModFancyName(modname)
	return KnownModIndex:GetModFancyName(modname)
end

function AreAnyModsEnabled()
	return #ModManager:GetEnabledModNames() > 0
end

function AreServerModsEnabled()
	return #ModManager:GetEnabledServerModNames() > 0
end

-- The volume of a button's sound under the pointer. Nil is the full one.
ClickMouseoverSoundReduction = always(nil)
