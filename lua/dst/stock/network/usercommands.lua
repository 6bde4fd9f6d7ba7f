-- Slash commands. The one player is the server's admin, so a command never needs a vote.
local commands = {}
local usercommands = {}

function AddUserCommand(name, command)
	command.name, command.params = name, command.params or {}
	for _, alias in ipairs({ name, unpack(command.aliases or {}) }) do
		commands[alias:lower()] = command
	end
end

function AddModUserCommand(_modname, name, command)
	AddUserCommand(name, command)
end

function usercommands.GetCommandFromName(name)
	return commands[name:lower()]
end

function usercommands.GetCommandNames()
	return table.getkeys(commands)
end

local function allowed(command, caller, params)
	local target = params.user and UserToClientID(params.user)
	return (caller == ThePlayer or (command.permission or COMMAND_PERMISSION.USER) == COMMAND_PERMISSION.USER)
		and (command.hasaccessfn == nil or command.hasaccessfn(command, caller, target))
		and (command.canstartfn == nil or command.canstartfn(command, caller, target))
end

function usercommands.RunUserCommand(name, params, caller)
	local command = usercommands.GetCommandFromName(name)
	if command and allowed(command, caller, params) then
		if command.serverfn then
			command.serverfn(params, caller)
		end
		if command.localfn and caller == ThePlayer then
			command.localfn(params, caller)
		end
	end
end

-- `line` has no slash. Words beyond the command's parameters go to `params.rest`.
function usercommands.RunTextUserCommand(line, caller)
	local words = line:split(" ")
	local command = usercommands.GetCommandFromName(words[1] or "")
	if command == nil then
		return ChatHistory:SendCommandResponse("There is no such command.")
	end
	local params = {}
	for i, name in ipairs(command.params) do
		params[name] = words[i + 1]
		if params[name] == nil and not (command.paramsoptional or {})[i] then
			return ChatHistory:SendCommandResponse("The command needs: " .. table.concat(command.params, ", "))
		end
	end
	if #words > #command.params + 1 then
		params.rest = table.concat(words, " ", #command.params + 2)
	end
	usercommands.RunUserCommand(command.name, params, caller)
end

return usercommands
