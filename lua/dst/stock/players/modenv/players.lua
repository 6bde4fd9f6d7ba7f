local ModEnv = {}

function ModEnv.AddModCharacter(_env, name, gender, modes)
	gender = (gender or "NEUTRAL"):upper()
	CHARACTER_GENDERS[gender] = CHARACTER_GENDERS[gender] or {}
	table.insert(CHARACTER_GENDERS[gender], name)
	table.insert(MODCHARACTERLIST, name)
	MODCHARACTERMODES[name] = modes
end

function ModEnv.RemoveDefaultCharacter(_env, name)
	if table.contains(DST_CHARACTERLIST, name) and not table.contains(MODCHARACTEREXCEPTIONS_DST, name) then
		table.insert(MODCHARACTEREXCEPTIONS_DST, name)
	end
end

function ModEnv.ExcludeClothingSymbolForModCharacter(env, name, symbol)
	env.clothing_exclude = env.clothing_exclude or {}
	env.clothing_exclude[name] = env.clothing_exclude[name] or {}
	table.insert(env.clothing_exclude[name], symbol)
end

function ModEnv.AddUserCommand(env, name, command)
	AddModUserCommand(env.modname, name, command)
end

function ModEnv.AddVoteCommand(env, name, init, result, timeout)
	env.vote_commands = env.vote_commands or {}
	env.vote_commands[name] = { InitOptionsFn = init, ProcessResultFn = result, Timeout = timeout or 15 }
end

function ModEnv.AddPopup(env, id)
	local popup = id
	if type(id) ~= "table" then
		popup = PopupManagerWidget()
		popup.id = assert(id, "AddPopup needs an id or a popup")
	end
	local own = MOD_POPUPS_BY_POPUP_CODE[env.modname] or {}
	MOD_POPUPS_BY_POPUP_CODE[env.modname] = own
	popup.mod_name, popup.code = env.modname, #own + 1
	own[popup.code], POPUPS[popup.id] = popup, popup
	return popup
end

function ModEnv.AddGameMode(env)
	print(("%s: AddGameMode is obsolete; list game_modes in modinfo.lua"):format(env.modname))
end

return ModEnv
