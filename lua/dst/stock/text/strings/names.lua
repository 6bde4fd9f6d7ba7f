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
	FARM_HOE = "Garden Hoe", FARM_SOIL = "Tilled Soil", BERRIES_COOKED = "Roasted Berries", MEAT_DRIED = "Jerky",
	CARROT_COOKED = "Roasted Carrot", COOKEDMEAT = "Cooked Meat", SMALLMEAT = "Morsel", COOKEDSMALLMEAT = "Cooked Morsel",
	MONSTERMEAT = "Monster Meat", COOKEDMONSTERMEAT = "Cooked Monster Meat", SPOILED_FOOD = "Rot", WETGOOP = "Wet Goop",
	BONESTEW = "Meaty Stew", HONEYHAM = "Honey Ham", PEROGIES = "Pierogi", BACONEGGS = "Bacon and Eggs", BIRD_EGG = "Egg",
	MONSTERLASAGNA = "Monster Lasagna", JAMMYPRESERVES = "Jam", BUTTERFLYMUFFIN = "Butter Muffin", FISHMEAT = "Raw Fish",
	RED_CAP = "Red Cap", GREEN_CAP = "Green Cap", BLUE_CAP = "Blue Cap", FROGLEGS = "Frog Legs", COOKPOT = "Crock Pot",
	ICEBOX = "Ice Box", MEATRACK = "Drying Rack", BERRYBUSH = "Berry Bush", PINECONE = "Pine Cone", ROCK1 = "Boulder",
	PINECONE_SAPLING = "Evergreen Sapling", RESEARCHLAB = "Science Machine", RESEARCHLAB2 = "Alchemy Engine",
	TREASURECHEST = "Chest", FLOWERHAT = "Garland", STRAWHAT = "Straw Hat",
}
local SELF_NAMED = [[
	Boards Charcoal Dreadstone Flint Gears Log Marble Nitre Papyrus Rocks Rope Silk Stinger Thulecite Twigs
	Axe Hammer Pickaxe Shovel Spear Pitchfork Gunpowder Backpack Dummy Spider Evergreen Grass Sapling
	Berries Carrot Meat Honey Seeds Meatballs Ratatouille Dragonpie Taffy Corn Pumpkin Eggplant Asparagus Onion Garlic
	Tomato Potato Pepper Watermelon Dragonfruit Pomegranate Petals Drumstick Butter Ice
]]
for name in SELF_NAMED:gmatch("%S+") do
	names[name:upper()] = name
end
for colour in ("Red Blue Purple Green Orange Yellow"):gmatch("%S+") do
	names[colour:upper() .. "GEM"] = colour .. " Gem"
end
for _, material in ipairs({ "Hay", "Wood", "Stone" }) do
	local key = "WALL_" .. material:upper()
	names[key], names[key .. "_ITEM"] = material .. " Wall", material .. " Wall"
end
return names
