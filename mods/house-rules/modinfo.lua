name = "House Rules"
description = "Rebalances traps, monsters, durability and armor through options."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
all_clients_require_mod = false

local FACTORS = {
	{ description = "Half", data = 0.5 },
	{ description = "Usual", data = 1 },
	{ description = "Double", data = 2 },
}

configuration_options = {
	{ name = "trap_damage", label = "Trap damage", options = FACTORS, default = 1 },
	{ name = "monster_health", label = "Monster health", options = FACTORS, default = 1 },
	{ name = "durability", label = "Weapon and tool durability", options = FACTORS, default = 2 },
	{
		name = "max_absorption",
		label = "Most that armor absorbs",
		options = {
			{ description = "60%", data = 0.6 },
			{ description = "80%", data = 0.8 },
			{ description = "No limit", data = 1 },
		},
		default = 0.8,
	},
}
