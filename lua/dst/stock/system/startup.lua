-- Runs before any mod. All else in the library loads when something asks for it.
require("util")
require("engine/extensions")
require("componentactions")

-- The game's scripts that mods require only for their globals. Those that the runtime has are there already.
for name in ([[
	builtinusercommands clothing componentutil debugcommands debughelpers debugkeys debugprint dlcsupport emoji_items
	emote_items entityreplica events input misc_items mixer mods modutil netvars ocean_util prefabs/veggies prefabskin
	prefabskins skinsutils vector3 widgets/widgetutil emotes fileutil map/room_functions maputil skinsfiltersutils
	skinstradeutils stacktrace tiledefs update
]]):gmatch("%S+") do
	package.loaded[name] = package.loaded[name] or true
end

-- Mods start a character's speech from a stock one's, such as `speech_wendy`.
table.insert(package.loaders, function(name)
	local character = name:match("^speech_(%w+)$")
	local speech = character and STRINGS.CHARACTERS[character == "wilson" and "GENERIC" or character:upper()]
	return speech and table.contains(DST_CHARACTERLIST, character) and function() return speech end or nil
end)

table.insert(package.loaders, function(name)
	return require("outlines")[name]
end)

-- One of the game's prefab files leaks this name, and mods pass it to `Prefab` without defining it.
global("prefabs")
