-- Runs before any mod. All else in this folder loads when something asks for it.
require("util")
require("engine/extensions")
require("componentactions")

-- The game's scripts whose work the runtime does itself. Mods require them for their globals, which are there already.
for name in ("debugprint entityreplica events input mods modutil netvars vector3"):gmatch("%S+") do
	package.loaded[name] = package.loaded[name] or true
end

-- One of the game's prefab files leaks this name, and mods pass it to `Prefab` without defining it.
global("prefabs")
