-- Vectors on the ground, as plain x and z.

function VecUtil_LengthSq(x, z)
	return x * x + z * z
end

function VecUtil_Length(x, z)
	return math.sqrt(x * x + z * z)
end

function VecUtil_DistSq(x1, z1, x2, z2)
	return VecUtil_LengthSq(x2 - x1, z2 - z1)
end

function VecUtil_Dist(x1, z1, x2, z2)
	return VecUtil_Length(x2 - x1, z2 - z1)
end

function VecUtil_Dot(x1, z1, x2, z2)
	return x1 * x2 + z1 * z2
end

function VecUtil_Normalize(x, z)
	local length = VecUtil_Length(x, z)
	return x / length, z / length
end

function VecUtil_GetAngleInRads(x, z)
	return math.atan2(z, x) % TWOPI
end

function VecUtil_RotateDir(x, z, radians)
	return x * math.cos(radians) - z * math.sin(radians), x * math.sin(radians) + z * math.cos(radians)
end

function VecUtil_Add(x1, z1, x2, z2)
	return x1 + x2, z1 + z2
end

function VecUtil_Sub(x1, z1, x2, z2)
	return x1 - x2, z1 - z2
end

function VecUtil_Scale(x, z, scale)
	return x * scale, z * scale
end

function VecUtil_GetAngleInDegrees(x, z)
	return VecUtil_GetAngleInRads(x, z) / DEGREES
end
