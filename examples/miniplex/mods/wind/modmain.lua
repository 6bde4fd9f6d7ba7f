Physics.gravity = Physics.gravity / 2

-- A component that the game has never heard of can be queried like its own.
Spawn({ name = "fan", position = { x = 0, y = 0 }, wind = { speed = 4 } })

AddHook(Physics, "move", function(next, self, entity, seconds)
	for _, source in ipairs(Query("wind")) do
		entity.position.x = entity.position.x + source.wind.speed * seconds
	end
	next(self, entity, seconds)
end)
