-- The crops that the stock game has, by the name of their produce.
VEGGIES = {
	berries = { health = 0, hunger = 9.375, sanity = 0, perishtime = 6 * TUNING.TOTAL_DAY_TIME, seed_weight = 0 },
	carrot = { health = 1, hunger = 12.5, sanity = 0, perishtime = 10 * TUNING.TOTAL_DAY_TIME, seed_weight = 4 },
}
