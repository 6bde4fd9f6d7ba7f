local host = require("modhost")

local function answer(callback, ...)
	if callback then
		callback(...)
	end
end

function Sim:GetPersistentString(name, callback)
	local data = host.Read(name)
	answer(callback, data ~= nil, data or "")
end

function Sim:SetPersistentString(name, data, _encode, callback)
	answer(callback, host.Write(name, data or "") == nil)
end

function Sim:ErasePersistentString(name, callback)
	answer(callback, host.Write(name, nil) == nil)
end

function Sim:CheckPersistentStringExists(name, callback)
	answer(callback, host.Read(name) ~= nil)
end
