local host = require("modhost")

function kleiloadlua(path)
	return host.Load(path)
end

-- Mods probe for the game's scripts, so a stock or native module counts as the file that it would be.
function kleifileexists(path)
	local module = string.match(path, "^scripts/(.+)%.lua$")
	return host.Resolve(path) ~= nil or (module ~= nil and host.HasModule(module))
end

function softresolvefilepath(path)
	return host.Resolve(path)
end

-- The game would raise if it lacked the file too. This runtime has none of the game's, so it cannot tell.
function resolvefilepath(path)
	return host.Resolve(path) or path
end

function resolvefilepath_soft(path)
	return host.Resolve(path)
end

function SavePersistentString(name, data, encode, callback)
	TheSim:SetPersistentString(name, data, encode, callback)
end

function ErasePersistentString(name, callback)
	TheSim:ErasePersistentString(name, callback)
end
