local ModEnv = {}

function ModEnv.AddAction(env, id, text, fn)
	local action = id
	if type(id) ~= "table" then
		if type(id) ~= "string" or type(text) ~= "string" or type(fn) ~= "function" then
			error("AddAction needs an Action, or an id, a text and a function", 2)
		end
		action = Action()
		action.id, action.str, action.fn = id, text, fn
	elseif type(action.id) ~= "string" then
		error("the Action has no id", 2)
	end
	local modname = env.modname
	local ids = ACTION_MOD_IDS[modname] or {}
	ACTION_MOD_IDS[modname] = ids
	ids[#ids + 1] = action.id
	action.mod_name, action.code = modname, #ids
	MOD_ACTIONS_BY_ACTION_CODE[modname] = MOD_ACTIONS_BY_ACTION_CODE[modname] or {}
	MOD_ACTIONS_BY_ACTION_CODE[modname][action.code] = action
	ACTIONS[action.id] = action
	STRINGS.ACTIONS[action.id] = action.str
	return action
end

function ModEnv.AddComponentAction(env, kind, component, fn)
	AddComponentAction(kind, component, fn, env.modname)
end

return ModEnv
