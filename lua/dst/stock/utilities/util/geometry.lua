function Dist2dSq(a, b)
	return (a.x - b.x) ^ 2 + (a.y - b.y) ^ 2
end

function DistPointToSegmentXYSq(point, from, to)
	local dx, dy, length = to.x - from.x, to.y - from.y, Dist2dSq(from, to)
	local along = length > 0 and Clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / length, 0, 1) or 0
	return Dist2dSq(point, { x = from.x + along * dx, y = from.y + along * dy })
end

-- `width` is the whole cone's, in radians.
function IsWithinAngle(position, forward, width, point)
	return (point - position):GetNormalized():Dot(forward:GetNormalized()) >= math.cos(width / 2)
end

function GetClosest(target, entities)
	local closest
	for _, other in pairs(entities) do
		if closest == nil or target:GetDistanceSqToInst(other) < target:GetDistanceSqToInst(closest) then
			closest = other
		end
	end
	return closest
end

function HexToRGB(hex)
	local red, green, blue = hex:match("(%x%x)(%x%x)(%x%x)")
	return tonumber(red, 16), tonumber(green, 16), tonumber(blue, 16)
end

function RGBToPercentColor(red, green, blue)
	return red / 255, green / 255, blue / 255
end

function HexToPercentColor(hex)
	return RGBToPercentColor(HexToRGB(hex))
end
