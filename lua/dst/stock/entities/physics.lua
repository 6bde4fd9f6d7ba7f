local function canfly(inst, launcher)
	return inst ~= nil and launcher ~= nil and inst.Physics ~= nil and inst.Physics:IsActive()
end

-- In radians, as `GetAngleToPoint` counts them. From the same spot, any way will do.
local function bearing(from, to)
	if from:GetDistanceSqToInst(to) == 0 then
		return math.random() * TWOPI
	end
	return from:GetAngleToPoint(to:GetPosition()) * DEGREES
end

local function throw(inst, start, angle, speed, lift)
	inst.Physics:Teleport(start:Get())
	inst.Physics:SetVel(math.cos(angle) * speed, lift, -math.sin(angle) * speed)
	if inst.components.inventoryitem then
		inst.components.inventoryitem:SetLanded(false, true)
	end
end

local function beside(inst, angle, radius, height)
	local point = inst:GetPosition() + Vector3FromTheta(angle, radius)
	point.y = height
	return point
end

function Launch(inst, launcher, basespeed)
	if canfly(inst, launcher) then
		local angle = bearing(launcher, inst) + UnitRand() * 10 * DEGREES
		throw(inst, beside(inst, 0, 0, 0.1), angle, (basespeed or 5) + math.random() * 2, 10)
	end
end

-- Gives the angle, in radians from +x towards +z, as `degrees` counts too.
function Launch2(inst, launcher, basespeed, speedmult, startheight, startradius, lift, degrees)
	if not canfly(inst, launcher) then
		return 0
	end
	local angle = degrees and -degrees * DEGREES or bearing(launcher, inst) + UnitRand() * 10 * DEGREES
	local speed = basespeed + math.random() * speedmult
	throw(inst, beside(launcher, angle, startradius, startheight), angle, speed, lift or speed * 5 + math.random() * 2)
	return -angle
end

function LaunchAt(inst, launcher, target, speedmult, startheight, startradius, spread)
	if canfly(inst, launcher) then
		local angle = bearing(launcher, target or launcher) + UnitRand() * (spread or 30) * DEGREES
		local speed = GetRandomMinMax(1, 3) * (speedmult or 1)
		throw(inst, beside(launcher, angle, startradius or 0, startheight or 0.1), angle, speed, GetRandomMinMax(4, 6))
	end
end

-- Whatever can be worked is worked to the end, picked or killed. Anything else stays, unless `remove` is set.
function DestroyEntity(inst, destroyer, killall, remove)
	local own = inst.components
	if own.workable and own.workable:CanBeWorked() then
		own.workable:Destroy(destroyer)
	elseif own.pickable and own.pickable:CanBePicked() then
		own.pickable:Pick(destroyer)
	elseif own.health and (killall or not own.locomotor) then
		own.health:Kill()
	elseif remove then
		inst:Remove()
	end
end
