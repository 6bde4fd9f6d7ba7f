local function station(icon, extra)
	local tab = extra or {}
	tab.sort, tab.icon, tab.crafting_station = 100, icon, true
	return tab
end

RECIPETABS = {
	TOOLS = { sort = 0, icon = "tab_tool.tex" },
	LIGHT = { sort = 1, icon = "tab_light.tex" },
	SURVIVAL = { sort = 2, icon = "tab_trap.tex" },
	FARM = { sort = 3, icon = "tab_farm.tex" },
	SCIENCE = { sort = 4, icon = "tab_science.tex" },
	WAR = { sort = 5, icon = "tab_fight.tex" },
	TOWN = { sort = 6, icon = "tab_build.tex" },
	SEAFARING = { sort = 7, icon = "tab_seafaring.tex" },
	REFINE = { sort = 8, icon = "tab_refine.tex" },
	MAGIC = { sort = 9, icon = "tab_arcane.tex" },
	DRESS = { sort = 10, icon = "tab_dress.tex" },
	ANCIENT = station("tab_crafting_table.tex"),
	CARNIVAL_HOSTSHOP = station("tab_host.tex", { shop = true }),
	CARNIVAL_PRIZESHOP = station("tab_prizebooth.tex", { shop = true }),
	CARPENTRY = station("station_carpentry.tex"),
	CARTOGRAPHY = station("tab_cartography.tex"),
	CELESTIAL = station("tab_celestial.tex"),
	FISHING = station("tab_fishing.tex"),
	FOODPROCESSING = station("tab_foodprocessing.tex"),
	HERMITCRABSHOP = station("tab_hermitcrab_shop.tex", { shop = true }),
	MADSCIENCE = station("tab_madscience_lab.tex", { manufacturing_station = true }),
	MOON_ALTAR = station("tab_moonaltar.tex"),
	ORPHANAGE = station("tab_orphanage.tex"),
	PERDOFFERING = station("tab_perd_offering.tex"),
	RABBITKINGSHOP = station("tab_rabbitking.tex", { shop = true }),
	SCULPTING = station("tab_sculpt.tex"),
	TURFCRAFTING = station("tab_turfcrafting.tex"),
	WAGPUNK_WORKSTATION = station("tab_wagpunk_workstation.tex", { shop = true }),
	WANDERINGTRADERSHOP = station("tab_wanderingtrader.tex", { shop = true }),
	WINTERSFEASTCOOKING = station("tab_feast_oven.tex"),
}
CUSTOM_RECIPETABS = {}

for name, tab in pairs(RECIPETABS) do
	tab.str = name
end

for name in ([[
	CARNIVAL_HOSTSHOP CARNIVAL_PRIZESHOP CARPENTRY RABBITKINGSHOP TURFCRAFTING WAGPUNK_WORKSTATION WANDERINGTRADERSHOP
]]):gmatch("%S+") do
	RECIPETABS[name].icon_atlas = "images/hud2.xml"
end
