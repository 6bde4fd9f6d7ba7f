local named = require("constants/named")

CHARACTER_INGREDIENT = {
	HEALTH = "decrease_health", MAX_HEALTH = "half_health", MAX_SANITY = "half_sanity",
	OLDAGE = "decrease_oldage", SANITY = "decrease_sanity",
}
CHARACTER_INGREDIENT_SEG = 5
DEPLOYMODE = {
	NONE = 0, DEFAULT = 1, ANYWHERE = 2, TURF = 3, PLANT = 4, WALL = 5, WATER = 6, CUSTOM = 7, MAST = 7,
}
DEPLOYSPACING = {
	DEFAULT = 0, MEDIUM = 1, LESS = 2, NONE = 3, PLACER_DEFAULT = 4, LARGE = 5, ONEPOINTFIVE = 6,
}
DEPLOYSPACING_RADIUS = { [0] = 2, 1, 0.75, 0, 3.2, 4, 1.5 }
EQUIPMENTSETNAMES = { DREADSTONE = "dreadstone", LUNARPLANT = "lunarplant", VOIDCLOTH = "voidcloth" }
EQUIPSLOTS = { BEARD = "beard", BODY = "body", HANDS = "hands", HEAD = "head" }
FOODGROUP = {
	BEARGER = { name = "BEARGER", types = { "MEAT", "VEGGIE", "BERRY", "GENERIC" } },
	BERRIES_AND_SEEDS = { name = "BERRIES_AND_SEEDS", types = { "SEEDS", "BERRY" } },
	MOOSE = { name = "MOOSE", types = { "MEAT", "VEGGIE", "SEEDS" } },
	OMNI = {
		name = "OMNI",
		types = { "MEAT", "VEGGIE", "INSECT", "SEEDS", "GENERIC", "GOODIES" },
	},
	VEGETARIAN = { name = "VEGETARIAN", types = { "VEGGIE", "SEEDS", "GENERIC", "GOODIES" } },
}
FOODTYPE = named({
	"BERRY", "BURNT", "ELEMENTAL", "GEARS", "GENERIC", "GOODIES", "HORRIBLE", "INSECT", "MEAT", "MONSTER",
	"NITRE", "RAW", "ROUGHAGE", "SEEDS", "VEGGIE", "WOOD", "LUNAR_SHARDS",
})
FUELTYPE = named({
	"BURNABLE", "CAVE", "CHEMICAL", "LIGHTER", "MAGIC", "NIGHTMARE", "ONEMANBAND", "PIGTORCH", "USAGE",
	"WORMLIGHT",
})
MATERIALS = {
	CARROT = "carrot", DREADSTONE = "dreadstone", FOSSIL = "fossil", GEARS = "gears", GEM = "gem", HAY = "hay",
	ICE = "ice", KELP = "kelp", MOONROCK = "moonrock", MOON_ALTAR = "moon_altar", NIGHTMARE = "nightmare",
	SALT = "salt", SCULPTURE = "sculpture", SHELL = "shell", STONE = "stone", THULECITE = "thulecite",
	VITAE = "vitae", WOOD = "wood",
}
TOOLACTIONS = {
	CHOP = true, DIG = true, HAMMER = true, MINE = true, NET = true, PLAY = true, SCYTHE = true, UNSADDLE = true,
}
UPGRADETYPES = {
	CHEST = "chest", DEFAULT = "default", GRAVESTONE = "gravestone", MAST = "mast",
	SPEAR_LIGHTNING = "spear_lightning", SPIDER = "spider", WATERPLANT = "waterplant",
}
CONSTRUCTION_PLANS = {}
