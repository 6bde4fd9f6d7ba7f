function Lerp(from, to, amount)
	return from + (to - from) * amount
end

function Remap(value, low, high, newlow, newhigh)
	return Lerp(newlow, newhigh, (value - low) / (high - low))
end

function Clamp(value, low, high)
	return math.min(math.max(value, low), high)
end

function RoundBiasedUp(value, places)
	local scale = 10 ^ (places or 0)
	return math.floor(value * scale + 0.5) / scale
end

function RoundBiasedDown(value, places)
	local scale = 10 ^ (places or 0)
	return math.ceil(value * scale - 0.5) / scale
end

function RoundToNearest(value, multiple)
	return RoundBiasedUp(value / multiple) * multiple
end

function IsNumberEven(value)
	return value % 2 == 0
end

-- Takes two vectors, or x and z of one point and then of another.
function distsq(a, b, x2, z2)
	if z2 ~= nil then
		return (a - x2) ^ 2 + (b - z2) ^ 2
	end
	return (a.x - b.x) ^ 2 + ((a.y or 0) - (b.y or 0)) ^ 2 + ((a.z or 0) - (b.z or 0)) ^ 2
end

function DistXYSq(a, b)
	return distsq(a.x, a.y, b.x, b.y)
end

function DistXZSq(a, b)
	return distsq(a.x, a.z, b.x, b.z)
end

local function reduce(angle, half)
	if math.abs(angle) <= half then
		return angle
	end
	return (angle + half) % (2 * half) - half
end

function ReduceAngle(degrees)
	return reduce(degrees, 180)
end

function ReduceAngleRad(radians)
	return reduce(radians, math.pi)
end

function DiffAngle(a, b)
	return math.abs(ReduceAngle(b - a))
end

function DiffAngleRad(a, b)
	return math.abs(ReduceAngleRad(b - a))
end

function anglediff(from, to)
	return ReduceAngle(to - from)
end

function GetSineVal(speed, absolute, inst)
	local value = math.sin(math.pi * (speed or 1) * (inst and inst:GetTimeAlive() or GetTime()))
	return absolute and math.abs(value) or value
end
