local function mode(text)
	return {
		text = text, level_type = LEVELTYPE.SURVIVAL, spawn_mode = "fixed", ghost_enabled = true,
		ghost_sanity_drain = true, portal_rez = false, invalid_recipes = {},
	}
end

-- The game has retired the other two, which play as survival does.
GAME_MODES = { survival = mode("Survival"), wilderness = mode("Wilderness"), endless = mode("Endless") }
DEFAULT_GAME_MODE = "survival"
FESTIVAL_EVENTS = { NONE = "none", LAVAARENA = "lavaarena", QUAGMIRE = "quagmire" }
WORLD_SPECIAL_EVENT = SPECIAL_EVENTS.NONE
WORLD_EXTRA_EVENTS = {}
REIGN_OF_GIANTS = 1

function GetGameModeProperty(name)
	return GAME_MODES[TheNet:GetServerGameMode()][name]
end

function GetGhostEnabled()
	return GetGameModeProperty("ghost_enabled")
end

function GetPortalRez()
	return GetGameModeProperty("portal_rez")
end

function IsSpecialEventActive(event)
	return WORLD_SPECIAL_EVENT == event or WORLD_EXTRA_EVENTS[event] == true
end

function IsAnySpecialEventActive()
	return WORLD_SPECIAL_EVENT ~= SPECIAL_EVENTS.NONE or next(WORLD_EXTRA_EVENTS) ~= nil
end

function IsAnyFestivalEventActive()
	return false
end

function IsDLCEnabled(index)
	return index == REIGN_OF_GIANTS
end

IsDLCInstalled = IsDLCEnabled
