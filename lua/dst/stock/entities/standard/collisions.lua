local OBJECTS = { COLLISION.OBSTACLES, COLLISION.SMALLOBSTACLES, COLLISION.GIANTS }

function ToggleOffCharacterCollisions(inst)
	inst.Physics:ClearCollidesWith(COLLISION.CHARACTERS)
end

function ToggleOnCharacterCollisions(inst)
	inst.Physics:CollidesWith(COLLISION.CHARACTERS)
end

function ToggleOffAllObjectCollisions(inst)
	ToggleOffCharacterCollisions(inst)
	for _, group in ipairs(OBJECTS) do
		inst.Physics:ClearCollidesWith(group)
	end
end

function ToggleOnAllObjectCollisionsAt(inst, x, z)
	for _, group in ipairs(OBJECTS) do
		inst.Physics:CollidesWith(group)
	end
	inst.Physics:Teleport(x, 0, z)
	ToggleOnCharacterCollisions(inst)
end

-- Whoever stands where the object appears may walk out of it before it turns solid.
function PreventCharacterCollisionsWithPlacedObjects(inst)
	ToggleOffCharacterCollisions(inst)
	local function overlaps(other)
		return inst:IsNear(other, inst:GetPhysicsRadius(0) + other:GetPhysicsRadius(0))
	end
	local task
	task = inst:DoPeriodicTask(0.5, function()
		if not FindEntity(inst, inst:GetPhysicsRadius(0) + 3, overlaps, { "character", "locomotor" }) then
			task:Cancel()
			ToggleOnCharacterCollisions(inst)
		end
	end, 0)
end
