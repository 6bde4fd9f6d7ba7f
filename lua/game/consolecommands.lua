function ConsoleCommandPlayer()
	return ThePlayer or AllPlayers[1]
end

function ConsoleWorldPosition()
	return TheInput:GetWorldPosition()
end

function ConsoleWorldEntityUnderMouse()
	return TheInput:GetWorldEntityUnderMouse()
end

function ExecuteConsoleCommand(source)
	local fn, message = loadstring(source, "=console")
	if fn then
		message = select(2, xpcall(function() fn() end, tostring))
	end
	if message then
		print(message)
	end
end

local function spawn(prefab, count, place)
	local inst
	for _ = 1, count or 1 do
		inst = SpawnPrefab(prefab)
		if inst then
			place(inst)
		end
	end
	return inst
end

function c_spawn(prefab, count)
	return spawn(prefab, count, function(inst)
		if inst.Transform then
			inst.Transform:SetPosition(ConsoleWorldPosition():Get())
		end
	end)
end

function c_give(prefab, count)
	return spawn(prefab, count, function(inst)
		ConsoleCommandPlayer().components.inventory:GiveItem(inst)
	end)
end

function c_findnext(prefab)
	for _, inst in sorted_pairs(Ents) do
		if inst.prefab == prefab then
			return inst
		end
	end
end

function c_announce(message)
	TheNet:Announce(message)
end

function c_save()
	TheWorld:PushEvent("ms_save")
end

function c_reset()
	TheNet:SendWorldRollbackRequestToServer(0)
end

function c_regenerateworld()
	TheNet:SendWorldResetRequestToServer()
end
