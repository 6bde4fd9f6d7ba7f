local named = require("constants/named")

FARM_PLANT_STRESS = { NONE = 1, LOW = 2, MODERATE = 3, HIGH = 4 }
NAUGHTY_VALUE = {
	butterfly = 1, crow = 1, lightflier = 1, mole = 1, moonbutterfly = 1, rabbit = 1, canary = 2, penguin = 2,
	robin = 2, robin_winter = 2, tallbird = 2, teenbird = 2, bunnyman = 3, pigman = 3, beefalo = 4, deer = 4,
	dustmoth = 4, catcoon = 5, babybeefalo = 6, smallbird = 6, friendlyfruitfly = 20, glommer = 50,
}
NUM_WINTERFOOD = 9
NUM_HALLOWEENCANDY = 14
NUM_TRINKETS = 46
SEASONS = {
	AUTUMN = "autumn", CAVES = "caves", SPRING = "spring", SUMMER = "summer", WINTER = "winter",
}
SPECIAL_EVENTS = {
	CARNIVAL = "crow_carnival", HALLOWED_NIGHTS = "hallowed_nights", NONE = "none",
	WINTERS_FEAST = "winters_feast", YOTB = "year_of_the_beefalo", YOTC = "year_of_the_carrat",
	YOTD = "year_of_the_dragonfly", YOTG = "year_of_the_gobbler", YOTP = "year_of_the_pig",
	YOTR = "year_of_the_bunnyman", YOTS = "year_of_the_snake", YOTV = "year_of_the_varg",
	YOT_CATCOON = "year_of_the_catcoon",
}
STORM_TYPES = { NONE = 0, SANDSTORM = 1, MOONSTORM = 2 }
TENDENCY = named({ "DEFAULT", "ORNERY", "PUDGY", "RIDER" })
TROPHYSCALE_TYPES = { FISH = "fish", OVERSIZEDVEGGIES = "oversizedveggies" }
