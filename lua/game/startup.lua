-- Runs before any mod. All else in this folder loads when something asks for it.
require("util")
require("engine/extensions")
require("componentactions")

-- The game's scripts whose work the runtime does itself. Mods require them for their globals, which are there already.
for name in ([[
	clothing debugprint emoji_items emote_items entityreplica events input misc_items mixer mods modutil netvars
	prefabs/veggies prefabskin prefabskins skinsutils vector3
]]):gmatch("%S+") do
	package.loaded[name] = package.loaded[name] or true
end

-- Mods start a character's speech from a stock one's, such as `speech_wendy`.
table.insert(package.loaders, function(name)
	local character = name:match("^speech_(%w+)$")
	local speech = character and STRINGS.CHARACTERS[character == "wilson" and "GENERIC" or character:upper()]
	return speech and table.contains(DST_CHARACTERLIST, character) and function() return speech end or nil
end)

-- One of the game's prefab files leaks this name, and mods pass it to `Prefab` without defining it.
global("prefabs")
