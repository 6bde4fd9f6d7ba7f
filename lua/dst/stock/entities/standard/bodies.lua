local C = COLLISION

-- Each kind of body: its collision group, then the groups that it meets.
local ITEM = { C.ITEMS, C.WORLD, C.OBSTACLES, C.SMALLOBSTACLES }
local PROJECTILE = { C.ITEMS, C.GROUND }
local CHARACTER = { C.CHARACTERS, C.WORLD, C.OBSTACLES, C.SMALLOBSTACLES, C.CHARACTERS, C.GIANTS }
local FLYER = { C.FLYERS, C.GROUND, C.FLYERS }
local TINY_FLYER = { C.FLYERS, C.GROUND }
local GIANT = { C.GIANTS, C.WORLD, C.OBSTACLES, C.CHARACTERS, C.GIANTS }
local FLYING_GIANT = { C.GIANTS, C.GROUND, C.CHARACTERS, C.GIANTS }
local GHOST = { C.CHARACTERS, C.GROUND, C.CHARACTERS, C.GIANTS }
local TINY_GHOST = { C.CHARACTERS, C.GROUND }
local OBSTACLE = { C.OBSTACLES, C.ITEMS, C.CHARACTERS, C.GIANTS }
local WATER_OBSTACLE = { C.OBSTACLES, C.ITEMS, C.CHARACTERS, C.GIANTS, C.OBSTACLES }
local SMALL_OBSTACLE = { C.SMALLOBSTACLES, C.ITEMS, C.CHARACTERS }
local POND = { C.OBSTACLES, C.ITEMS, C.CHARACTERS, C.GIANTS, C.FLYERS }

local function body(inst, kind, mass)
	local physics = inst.Physics or inst.entity:AddPhysics()
	physics:SetCollisionGroup(kind[1])
	physics:SetCollisionMask(unpack(kind, 2))
	if mass then
		physics:SetMass(mass)
	end
	return physics
end

local function bouncy(physics)
	physics:SetFriction(0.1)
	physics:SetDamping(0)
	physics:SetRestitution(0.5)
	return physics
end

local function ball(kind)
	return function(inst, mass, radius)
		local physics = bouncy(body(inst, kind, mass or 1))
		physics:SetSphere(radius or 0.5)
		return physics
	end
end

local function walker(kind)
	return function(inst, mass, radius)
		local physics = body(inst, kind, mass or 1)
		physics:SetFriction(0)
		physics:SetDamping(5)
		physics:SetCapsule(radius or 0.5, 1)
		return physics
	end
end

local function obstacle(kind)
	return function(inst, radius, height)
		inst:AddTag("blocker")
		local physics = body(inst, kind, 0)
		physics:SetCapsule(radius or 0.5, height or 2)
		return physics
	end
end

-- A change keeps the mass and radius that it is not given.
local function change(make)
	return function(inst, mass, radius)
		return make(inst, mass or inst.Physics:GetMass(), radius or inst.Physics:GetRadius())
	end
end

MakeInventoryPhysics = ball(ITEM)
MakeProjectilePhysics = ball(PROJECTILE)
MakeCharacterPhysics = walker(CHARACTER)
MakeFlyingCharacterPhysics = walker(FLYER)
MakeTinyFlyingCharacterPhysics = walker(TINY_FLYER)
MakeGiantCharacterPhysics = walker(GIANT)
MakeFlyingGiantCharacterPhysics = walker(FLYING_GIANT)
MakeGhostPhysics = walker(GHOST)
MakeTinyGhostPhysics = walker(TINY_GHOST)
MakeObstaclePhysics = obstacle(OBSTACLE)
MakeWaterObstaclePhysics = obstacle(WATER_OBSTACLE)
MakeSmallObstaclePhysics = obstacle(SMALL_OBSTACLE)
MakePondPhysics = obstacle(POND)
ChangeToInventoryItemPhysics = change(ball(ITEM))
ChangeToCharacterPhysics = change(walker(CHARACTER))
ChangeToFlyingCharacterPhysics = change(walker(FLYER))
ChangeToGiantCharacterPhysics = change(walker(GIANT))
ChangeToGhostPhysics = change(walker(GHOST))

function MakeHeavyObstaclePhysics(inst, radius, height)
	return bouncy(MakeObstaclePhysics(inst, radius, height))
end

function MakeSmallHeavyObstaclePhysics(inst, radius, height)
	return bouncy(MakeSmallObstaclePhysics(inst, radius, height))
end

function ChangeToObstaclePhysics(inst, radius, height)
	local physics = body(inst, OBSTACLE, 0)
	if radius then
		physics:SetCapsule(radius, height or 2)
	end
	return physics
end

function ChangeToInventoryPhysics(inst)
	return body(inst, { C.OBSTACLES, unpack(ITEM, 2) })
end

function RemovePhysicsColliders(inst)
	local physics = inst.Physics
	physics:ClearCollisionMask()
	if physics:GetMass() > 0 then
		physics:CollidesWith(C.GROUND)
	end
end
