-- Lists of rooms that bar the way into a task. The game's own rooms are absent, so each starts empty.
local sets = { all = {}, all_easy = {}, all_hard = {} }
local THEMES = "walls chess tallbirds spiders bees pigs tentacles merms hounds forest rocky grass marsh"
for theme in THEMES:gmatch("%S+") do
	sets[theme .. "_easy"], sets[theme .. "_hard"], sets["all_" .. theme] = {}, {}, {}
end
return sets
