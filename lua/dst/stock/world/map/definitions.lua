-- state only: No world is generated. Mods' levels, tasks and rooms are kept by id, and the game's own are absent.
local postinits = require("postinits")

local definitions = { Level = {}, TaskSet = {}, Task = {}, Room = {}, Location = {}, StartLocation = {} }

function definitions.Add(kind, id, definition)
	if id == nil or definitions[kind][id] ~= nil then
		error(id and ("there is already a %s named '%s'"):format(kind, id) or "the definition has no id", 3)
	end
	definitions[kind][id] = definition
end

function definitions.Get(kind, id)
	return deepcopy(definitions[kind][id])
end

-- A copy as a generator would get it: with every mod's pre-inits applied.
function definitions.Prepare(kind, id)
	local definition = definitions.Get(kind, id)
	if definition then
		postinits.Run("world generation", kind .. " " .. id, definition)
		postinits.Run("world generation", "any " .. kind, definition)
	end
	return definition
end

return definitions
