local parts = require("prefabs/support/parts")

local RADIUS = 4
local PILLAR_SPACING = 1.4
local IMMUNE = { "INLIMBO", "notarget", "flight", "invisible", "notraptrigger", "projectile" }

local function isvictim(inst, other)
	local caster = inst.caster
	local combat = caster and caster:IsValid() and caster.components.combat
	return other ~= caster
		and parts.IsPresent(other)
		and other:IsOnPassablePoint(true)
		and (TheNet:GetPVPEnabled() or not other:HasTag("player"))
		and not (combat and combat:IsAlly(other))
end

local function isfree(point, platform)
	local map = TheWorld.Map
	return map:IsPassableAtPoint(point.x, 0, point.z, true)
		and not map:IsGroundTargetBlocked(point)
		and map:GetPlatformAtPoint(point.x, point.z) == platform
end

local function imprison(victim)
	victim:PushEvent("dispell_shadow_pillars")
	local centre = victim:GetPosition()
	centre.y = 0
	local platform = TheWorld.Map:GetPlatformAtPoint(centre.x, centre.z)
	local margin = victim:HasTag("epic") and 1 or victim:HasTag("smallcreature") and 0 or 0.75
	local radius = math.max(1, victim:GetPhysicsRadius(0) + margin)
	local count = math.floor(TWOPI * radius / PILLAR_SPACING + 0.5)

	local root = SpawnAt("shadow_pillar_target", centre)
	root:SetDelay((count - 1) / count)
	root:SetTarget(victim, radius, platform ~= nil)

	local delays = {}
	for index = 1, count do
		delays[index] = (index - 1) / count
	end
	local turn = math.random() * TWOPI
	for index, delay in ipairs(shuffleArray(delays)) do
		local point = centre + Vector3FromTheta(turn + index * TWOPI / count, radius)
		if isfree(point, platform) then
			local pillar = SpawnAt("shadow_pillar", point)
			pillar:SetDelay(delay)
			pillar:SetTarget(victim, platform ~= nil)
		end
	end
end

local function sweep(inst, taken)
	for _, other in ipairs(parts.FindAround(inst, RADIUS, { "locomotor" }, IMMUNE)) do
		if not taken[other] and isvictim(inst, other) then
			taken[other] = true
			imprison(other)
			parts.Startle(other, inst.caster, inst.item)
		end
	end
end

return Prefab("shadow_pillar_spell", function()
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst:AddTag("CLASSIFIED")
	inst.persists = false
	local taken = {}
	for tick = 1, 33, 8 do
		inst:DoTaskInTime(tick * FRAMES, sweep, taken)
	end
	inst:DoTaskInTime(1.5, inst.Remove)
	return inst
end)
