function Networking_Announcement(message, colour, category)
	ChatHistory:OnAnnouncement(message, colour or WHITE, category or "default")
end

function Announcement(message)
	Networking_Announcement(message)
end

function Networking_SystemMessage(message)
	ChatHistory:OnSystemMessage(message)
end

function Networking_Say(guid, userid, name, prefab, message, colour, whisper, isemote)
	local talker = Ents[guid] and Ents[guid].components.talker
	if talker and not isemote then
		talker:Say(message)
	end
	ChatHistory:OnSay(guid, userid, nil, name, prefab, message, colour, whisper, isemote)
end

-- `who` is a place in the list of clients, a user id, or a name in any letter case.
function UserToClient(who)
	local clients = TheNet:GetClientTable()
	for _, client in ipairs(clients) do
		if client.userid == who or tostring(client.name):lower() == tostring(who):lower() then
			return client
		end
	end
	return clients[tonumber(who or "")]
end

function UserToName(who)
	return (UserToClient(who) or {}).name
end

function UserToClientID(who)
	return (UserToClient(who) or {}).userid
end

function LookupPlayerInstByUserID(userid)
	for _, player in ipairs(AllPlayers) do
		if player.userid == userid then
			return player
		end
	end
end

function UserToPlayer(who)
	local userid = UserToClientID(who)
	return userid and LookupPlayerInstByUserID(userid)
end

-- What a joining player is let in as: the prefab, then the skin and clothes asked for.
function ValidateSpawnPrefabRequest(_userid, prefab, ...)
	return table.contains(GetActiveCharacterList(), prefab) and prefab or DST_CHARACTERLIST[1], ...
end

function GetNewDeathAnnouncementString(player, cause, killer)
	return ("%s was killed by %s."):format(player:GetDisplayName(), killer or STRINGS.NAMES[cause:upper()] or cause)
end

function GetNewRezAnnouncementString(player, source)
	return ("%s was revived by %s."):format(player:GetDisplayName(), source)
end

function Networking_DeathAnnouncement(message, colour)
	Networking_Announcement(message, colour, "death")
end

function Networking_ResurrectAnnouncement(message, colour)
	Networking_Announcement(message, colour, "resurrect")
end

function Networking_JoinAnnouncement(name, colour)
	Networking_Announcement(name .. " has joined.", colour, "join_game")
end

function Networking_LeaveAnnouncement(name, colour)
	Networking_Announcement(name .. " has left.", colour, "leave_game")
end
