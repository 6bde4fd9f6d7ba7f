-- What the stock prefabs are called.
local names = {
	ASH = "Ashes", BEARDHAIR = "Beard Hair", BEEFALOWOOL = "Beefalo Wool", BONESHARD = "Bone Shards",
	CUTGRASS = "Cut Grass", CUTREEDS = "Cut Reeds", CUTSTONE = "Cut Stone", FEATHER_CROW = "Jet Feather",
	FEATHER_ROBIN = "Crimson Feather", FEATHER_ROBIN_WINTER = "Azure Feather", GOLDNUGGET = "Gold Nugget",
	HORRORFUEL = "Pure Horror", HOUNDSTOOTH = "Hound's Tooth", LIVINGLOG = "Living Log", MOONGLASS = "Moon Shard",
	MOONROCKNUGGET = "Moon Rock", NIGHTMAREFUEL = "Nightmare Fuel", PIGSKIN = "Pig Skin",
	TENTACLESPOTS = "Tentacle Spots", THULECITE_PIECES = "Thulecite Fragments", TRANSISTOR = "Electrical Doodad",
	VOIDCLOTH = "Dark Tatters", TRAP_TEETH = "Tooth Trap", TRAP_TEETH_MAXWELL = "Maxwell's Tooth Trap",
	TRAP_STARFISH = "Anenemy", DUG_TRAP_STARFISH = "Anenemy Trap",
	ARMORGRASS = "Grass Suit", ARMORWOOD = "Log Suit", ARMORMARBLE = "Marble Suit", FOOTBALLHAT = "Football Helmet",
	WATHGRITHRHAT = "Battle Helm", VOIDCLOTHHAT = "Void Cowl", VOIDCLOTH_KIT = "Void Repair Kit", CANE = "Walking Cane",
	SPEAR_WATHGRITHR = "Battle Spear", TENTACLESPIKE = "Tentacle Spike", NIGHTSWORD = "Dark Sword",
	GOLDENAXE = "Luxury Axe", GOLDENPICKAXE = "Opulent Pickaxe", GOLDENSHOVEL = "Regal Shovel",
	WATHGRITHR_SHIELD = "Battle Rönd", SHADOW_BATTLEAXE = "Shadow Maul", WAXWELLJOURNAL = "Codex Umbra",
	SHADOWWORKER = "Shadow Servant", SHADOWPROTECTOR = "Shadow Duelist",
}
local SELF_NAMED = [[
	Boards Charcoal Dreadstone Flint Gears Log Marble Nitre Papyrus Rocks Rope Silk Stinger Thulecite Twigs
	Axe Hammer Pickaxe Shovel Spear
]]
for name in SELF_NAMED:gmatch("%S+") do
	names[name:upper()] = name
end
for colour in ("Red Blue Purple Green Orange Yellow"):gmatch("%S+") do
	names[colour:upper() .. "GEM"] = colour .. " Gem"
end
return names
