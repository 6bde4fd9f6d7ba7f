-- Each name is a file in scripts/prefabs/.
PrefabFiles = { "storm_spear" }

-- Figures in TUNING are open to other mods.
TUNING.STORM_SPEAR = { DAMAGE = 28, USES = 120, ARC_DAMAGE = 15, ARC_RANGE = 4 }

local STRINGS = GLOBAL.STRINGS
STRINGS.NAMES.STORM_SPEAR = "Storm Spear"
STRINGS.RECIPE_DESC.STORM_SPEAR = "Strikes twice."
STRINGS.CHARACTERS.GENERIC.DESCRIBE.STORM_SPEAR = "It makes my hair stand on end."

AddRecipe2(
	"storm_spear",
	{ Ingredient("spear", 1), Ingredient("goldnugget", 2) },
	GLOBAL.TECH.NONE,
	{ image = "spear.tex" },
	{ "WEAPONS" }
)
