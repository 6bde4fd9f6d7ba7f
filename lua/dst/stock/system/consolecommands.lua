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

local selection = {}

function c_select(inst)
	selection.inst = inst or ConsoleWorldEntityUnderMouse()
	return selection.inst
end

function c_sel()
	return selection.inst
end

function c_teleport(x, y, z, inst)
	(inst or ConsoleCommandPlayer()).Transform:SetPosition(x, y, z)
end

function c_gonext(prefab)
	local found = c_findnext(prefab)
	if found then
		c_teleport(found.Transform:GetWorldPosition())
	end
	return found
end

function c_speedmult(multiplier)
	local player = ConsoleCommandPlayer()
	player.components.locomotor:SetExternalSpeedMultiplier(player, "c_speedmult", multiplier)
end

function c_godmode(player)
	local health = (player or ConsoleCommandPlayer()).components.health
	health:SetInvincible(not health.invincible)
end

function DebugSpawn(prefab)
	return c_spawn(prefab)
end
