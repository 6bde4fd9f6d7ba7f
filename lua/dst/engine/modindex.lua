local host = require("modhost")
local settings = require("modhost/settings")

MODS_ROOT = "../mods/"

ModIndex = Class()
KnownModIndex = ModIndex()

KnownModIndex.savedata = {
	known_mods = setmetatable({}, {
		__index = function(_, id)
			local info = host.Info(id)
			return info and { modinfo = info, enabled = host.Name(id) ~= nil }
		end,
	}),
}

function ModIndex:GetModInfo(id)
	return host.Info(id)
end

function ModIndex:IsModEnabled(id)
	return host.Name(id) ~= nil
end

function ModIndex:GetModFancyName(id)
	return host.Name(id) or id
end

function ModIndex:GetModActualName(name)
	for _, id in ipairs(host.Ids()) do
		if host.Name(id) == name then
			return id
		end
	end
end

function ModIndex:GetModsToLoad()
	return host.Ids()
end

local function selectids(clientonly)
	local ids = {}
	for _, id in ipairs(host.Ids()) do
		if (not host.Info(id).client_only_mod) ~= clientonly then
			ids[#ids + 1] = id
		end
	end
	return ids
end

function ModIndex:GetServerModNames()
	return selectids(false)
end

function ModIndex:GetClientModNames()
	return selectids(true)
end

ModIndex.GetModNames = ModIndex.GetModsToLoad
ModIndex.IsModEnabledAny = ModIndex.IsModEnabled

function ModIndex:DoesModExistAnyVersion(id)
	return host.Info(id) ~= nil
end

-- These are the game's developer settings and a server's choices for its clients, and none applies here.
for _, setting in ipairs({ "IsModForceEnabled", "IsModTempEnabled", "IsModInitPrintEnabled", "IsModErrorEnabled" }) do
	ModIndex[setting] = function()
		return false
	end
end

-- Nil for a mod that is not running.
local function settingskey(id, client)
	return host.Environment(id) and settings.Key(id, host.Info(id), client)
end

function ModIndex:GetModConfigurationPath(id, client)
	return id and settingskey(id, client) or "mod_config_data/"
end

function ModIndex:GetModConfigurationOptions_Internal(id)
	local info = host.Info(id)
	return info and info.configuration_options, false
end

function ModIndex:HasModConfigurationOptions(id)
	local options = self:GetModConfigurationOptions_Internal(id)
	return type(options) == "table" and #options > 0
end

function ModIndex:LoadModConfigurationOptions(id)
	host.ReadSettings(id)
	return (self:GetModConfigurationOptions_Internal(id))
end

function ModIndex:SaveConfigurationOptions(callback, id, records, client)
	local key = settingskey(id, client)
	local problem = key and settings.Write(key, records)
	if problem then
		error("the settings cannot be saved: " .. problem, 2)
	end
	host.ReadSettings(id)
	if callback then
		callback()
	end
end

function GetModConfigData(name, id, get_local)
	if id == nil then
		error("the global GetModConfigData needs the mod's name; only the one in a mod's environment knows it", 2)
	end
	return host.Option(id, name, get_local)
end

ModWrangler = Class()
ModManager = ModWrangler()

function ModWrangler:GetMod(id)
	return host.Environment(id)
end

function ModWrangler:GetEnabledModNames()
	return host.Ids()
end

function ModWrangler:GetEnabledServerModNames()
	return selectids(false)
end

-- A list of what each mod has in its `postinitdata` under that kind, and that id if there is one.
function ModWrangler:GetPostInitData(kind, id)
	local found = {}
	for _, env in ipairs(self.mods) do
		local data = env.postinitdata[kind]
		found[#found + 1] = data and id and data[id] or not id and data or nil
	end
	return found
end

-- Made on each read, since mods come and go while the world runs.
function ModWrangler.__index(_, key)
	if key == "enabledmods" or key == "modnames" then
		return host.Ids()
	elseif key == "mods" then
		local mods = host.Ids()
		for place, id in ipairs(mods) do
			mods[place] = host.Environment(id)
		end
		return mods
	end
	return ModWrangler[key]
end
