MOD_AVATAR_LOCATIONS = { Default = "images/avatars/" }
MOD_CRAFTING_AVATAR_LOCATIONS = { Default = "images/crafting_menu_avatars/" }

function GetActiveCharacterList()
	return ExceptionArrays(JoinArrays(DST_CHARACTERLIST, MODCHARACTERLIST), MODCHARACTEREXCEPTIONS_DST)
end

function GetSelectableCharacterList()
	return ExceptionArrays(GetActiveCharacterList(), SEAMLESSSWAP_CHARACTERLIST)
end

function GetGenderStrings(character)
	for gender, characters in pairs(CHARACTER_GENDERS) do
		if table.contains(characters, character) then
			return gender
		end
	end
	return "DEFAULT"
end

function GetCharacterTitle(character)
	return STRINGS.CHARACTER_TITLES[character]
end

-- The bank, animation and skin mode of a character's face.
function GetPlayerBadgeData(_character, isghost)
	if isghost then
		return "ghost", "idle", "ghost_skin"
	end
	return "wilson", "idle_loop_ui", "normal_skin"
end
