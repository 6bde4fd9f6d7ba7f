-- Searches of the world. `test`, where there is one, gets the candidate and then the searcher.

function FindEntity(inst, radius, test, must, cant, oneof)
	if inst == nil or not inst:IsValid() then
		return nil
	end
	local x, y, z = inst.Transform:GetWorldPosition()
	for _, other in ipairs(TheSim:FindEntities(x, y, z, radius, must, cant, oneof)) do
		if other ~= inst and other.entity:IsVisible() and (test == nil or test(other, inst)) then
			return other
		end
	end
end

function FindClosestEntity(inst, radius, _ignoreheight, must, cant, oneof, test)
	local found = FindEntity(inst, radius, test, must, cant, oneof)
	return found, found and inst:GetDistanceSqToInst(found)
end

local function others(tags, inst, radius)
	local x, y, z = inst.Transform:GetWorldPosition()
	local found = TheSim:FindEntities(x, y, z, radius, type(tags) == "string" and { tags } or tags)
	table.removearrayvalue(found, inst)
	return found
end

function GetClosestInstWithTag(tags, inst, radius)
	return others(tags, inst, radius)[1]
end

function GetRandomInstWithTag(tags, inst, radius)
	return GetRandomItem(others(tags, inst, radius))
end

function IsEntityDead(inst, require_health)
	local health = inst.components.health
	if health == nil then
		return require_health == true
	end
	return health:IsDead()
end

function IsEntityDeadOrGhost(inst, require_health)
	return inst:HasTag("playerghost") or IsEntityDead(inst, require_health)
end

-- `isalive` asks for the living or the dead; nil takes both.
function FindPlayersInRangeSq(x, y, z, rangesq, isalive)
	local found = {}
	for _, player in ipairs(AllPlayers) do
		if (isalive == nil or isalive ~= IsEntityDeadOrGhost(player))
			and player.entity:IsVisible()
			and player:GetDistanceSqToPoint(x, y, z) < rangesq
		then
			found[#found + 1] = player
		end
	end
	return found
end

function FindPlayersInRange(x, y, z, range, isalive)
	return FindPlayersInRangeSq(x, y, z, range * range, isalive)
end

function IsAnyPlayerInRangeSq(...)
	return #FindPlayersInRangeSq(...) > 0
end

function IsAnyPlayerInRange(...)
	return #FindPlayersInRange(...) > 0
end

function FindClosestPlayerInRangeSq(x, y, z, rangesq, isalive)
	local closest, least
	for _, player in ipairs(FindPlayersInRangeSq(x, y, z, rangesq, isalive)) do
		local distance = player:GetDistanceSqToPoint(x, y, z)
		if least == nil or distance < least then
			closest, least = player, distance
		end
	end
	return closest, least
end

function FindClosestPlayerInRange(x, y, z, range, isalive)
	return FindClosestPlayerInRangeSq(x, y, z, range * range, isalive)
end

function FindClosestPlayer(x, y, z, isalive)
	return FindClosestPlayerInRangeSq(x, y, z, math.huge, isalive)
end

function FindClosestPlayerToInst(inst, range, isalive)
	local x, y, z = inst.Transform:GetWorldPosition()
	return FindClosestPlayerInRange(x, y, z, range, isalive)
end

-- Tries offsets on a circle, alternately to each side of `angle`. Gives the offset, its angle, and whether it turned.
function FindValidPositionByFan(angle, radius, attempts, test)
	attempts = attempts or 8
	for attempt = 1, attempts do
		local steps = math.floor(attempt / 2) * (attempt % 2 == 0 and 1 or -1)
		local tried = angle + steps * TWOPI / attempts
		local offset = Vector3(radius * math.cos(tried), 0, -radius * math.sin(tried))
		if test(offset) then
			return offset, tried, attempt > 1
		end
	end
end

function FindWalkableOffset(position, angle, radius, attempts, _los, _ignorewalls, test, allow_water)
	return FindValidPositionByFan(angle, radius, attempts, function(offset)
		local point = position + offset
		return TheWorld.Map:IsPassableAtPoint(point.x, 0, point.z, allow_water) and (test == nil or test(point))
	end)
end

function FindSwimmableOffset(position, angle, radius, attempts, _los, _ignorewalls, test)
	return FindValidPositionByFan(angle, radius, attempts, function(offset)
		local point = position + offset
		return TheWorld.Map:IsOceanTileAtPoint(point:Get()) and (test == nil or test(point))
	end)
end

function FindNearbyLand(position, range)
	local offset = FindWalkableOffset(position, 0, range or 8)
	return offset and position + offset
end

function FindNearbyOcean(position, range)
	local offset = FindSwimmableOffset(position, 0, range or 8)
	return offset and position + offset
end

function CanEntitySeeInDark(inst)
	return inst ~= nil and inst:IsValid() and inst:HasTag("nightvision")
end

function CanEntitySeePoint(inst, x, y, z)
	return inst ~= nil and inst:IsValid() and (TheSim:GetLightAtPoint(x, y, z) > 0.05 or CanEntitySeeInDark(inst))
end

function CanEntitySeeTarget(inst, target)
	return target ~= nil and target:IsValid() and CanEntitySeePoint(inst, target.Transform:GetWorldPosition())
end
