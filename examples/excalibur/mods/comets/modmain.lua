local boost = GetModConfigData("boost")

AddHook(Ship, "speed", function(next, self)
	return next(self) * boost
end)

-- The game takes a comet for one of its own stars: it falls, collides and scores.
local Comet = Class(Star, function(self, x)
	Star._ctor(self, x, 260, "#7fe7ff")
end)

function Comet:points()
	return Star.points(self) * 5
end

On("wave", function(wave)
	if wave % 2 == 1 then
		Spawn(Comet(math.random(40, 600)))
	end
end)
