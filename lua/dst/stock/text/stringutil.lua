-- Replaces each {name} that `values` has.
function subfmt(text, values)
	return (text:gsub("{([^{}]*)}", function(name)
		return values[name] and tostring(values[name])
	end))
end

function FirstToUpper(text)
	return (text:gsub("^%l", string.upper))
end

function TrimString(text)
	return text:match("^%s*(.-)%s*$")
end

function str_seconds(seconds)
	local hours = math.floor(seconds / 3600)
	local rest = ("%02d:%02d"):format(seconds % 3600 / 60, seconds % 60)
	return hours > 0 and hours .. ":" .. rest or rest
end

function SecondsToTimeString(seconds)
	return seconds >= 60 and ("%d:%02d"):format(seconds / 60, seconds % 60) or ("%02d"):format(seconds)
end

function GetSpecialCharacterString(character)
	return ({ mime = "", ghost = "Oooh..." })[character and character:lower()]
end

-- An entry is a line, a list to draw one from, or a table of entries by modifier with GENERIC as the fallback.
local function choose(entry, modifier)
	for _, name in ipairs(type(modifier) == "table" and modifier or { modifier }) do
		entry = type(entry) == "table" and entry[tostring(name):upper()] or entry
	end
	if type(entry) == "table" then
		return choose(entry.GENERIC or entry[1] and entry[math.random(#entry)])
	end
	return entry
end

-- `speaker` is an entity or a prefab's name, and `find` picks an entry out of a speech table.
local function say(speaker, find, modifier)
	local name, special = speaker, speaker
	if type(speaker) == "table" then
		name = speaker.components.talker and speaker.components.talker.speechproxy or speaker.prefab
		special = speaker:HasTag("mime") and "mime" or speaker:HasTag("playerghost") and "ghost" or name
	end
	local speech = name and STRINGS.CHARACTERS[name:upper()]
	return GetSpecialCharacterString(special)
		or speech and choose(find(speech), modifier)
		or choose(find(STRINGS.CHARACTERS.GENERIC), modifier)
end

function GetString(speaker, key, modifier, nil_missing)
	return say(speaker, function(speech) return speech[key:upper()] end, modifier)
		or not nil_missing and "UNKNOWN STRING: " .. key
		or nil
end

function GetDescription(speaker, item, modifier)
	local inspectable = item.components.inspectable
	local key = (item.nameoverride or inspectable and inspectable.nameoverride or item.prefab or ""):upper()
	return say(speaker, function(speech) return speech.DESCRIBE and speech.DESCRIBE[key] end, modifier)
		or GetString(speaker, "DESCRIBE_GENERIC")
end

function GetActionFailString(speaker, action, reason)
	return say(speaker, function(speech) return speech.ACTIONFAIL and speech.ACTIONFAIL[action] end, reason)
		or GetString(speaker, "ACTIONFAIL_GENERIC")
end

function GetLine(speaker, line)
	return say(speaker, function() return line end)
end

-- One of the lines in a list that a talker says.
Line = Class(function(self, message, noanim, duration)
	self.message, self.noanim, self.duration = message, noanim, duration
end)
