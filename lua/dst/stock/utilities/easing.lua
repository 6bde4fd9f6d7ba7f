-- Each function takes the time, the starting value, the change and the duration.
local easing = {}

local function bounce(t)
	local centre, floor = 2.625, 0.984375
	if t < 1 / 2.75 then
		centre, floor = 0, 0
	elseif t < 2 / 2.75 then
		centre, floor = 1.5, 0.75
	elseif t < 2.5 / 2.75 then
		centre, floor = 2.25, 0.9375
	end
	return 7.5625 * (t - centre / 2.75) ^ 2 + floor
end

-- Curves that start slowly, from 0 to 1. The other three forms are mirrored and joined from these.
local CURVES = {
	Quad = function(t) return t ^ 2 end,
	Cubic = function(t) return t ^ 3 end,
	Quart = function(t) return t ^ 4 end,
	Quint = function(t) return t ^ 5 end,
	Sine = function(t) return 1 - math.cos(t * math.pi / 2) end,
	Expo = function(t) return t == 0 and 0 or 2 ^ (10 * t - 10) end,
	Circ = function(t) return 1 - math.sqrt(1 - t * t) end,
	Back = function(t) return t * t * (2.70158 * t - 1.70158) end,
	Elastic = function(t) return t == 0 and 0 or 2 ^ (10 * t - 10) * math.cos((t - 1) * math.pi / 0.15) end,
	Bounce = function(t) return 1 - bounce(1 - t) end,
}

local function scaled(curve)
	return function(time, start, change, duration)
		return start + change * curve(time / duration)
	end
end

local function joined(first, second)
	return function(t)
		return t < 0.5 and first(2 * t) / 2 or 0.5 + second(2 * t - 1) / 2
	end
end

easing.linear = scaled(function(t) return t end)

for name, rising in pairs(CURVES) do
	local function settling(t)
		return 1 - rising(1 - t)
	end
	easing["in" .. name] = scaled(rising)
	easing["out" .. name] = scaled(settling)
	easing["inOut" .. name] = scaled(joined(rising, settling))
	easing["outIn" .. name] = scaled(joined(settling, rising))
end

return easing
