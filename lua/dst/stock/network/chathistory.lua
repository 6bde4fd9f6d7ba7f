ChatTypes = {
	Message = 1, Emote = 2, Announcement = 3, SkinAnnouncement = 4, SystemMessage = 5, CommandResponse = 6,
	ChatterMessage = 7,
}
ChatHistory = { MAX_CHAT_HISTORY = 100, history = {}, listeners = {} }

function ChatHistory:AddToHistory(kind, userid, netid, sender, message, colour, icondata, whisper)
	local line = {
		type = kind, sender_userid = userid, sender_netid = netid, sender = sender, message = message,
		s_colour = colour, m_colour = colour, icondata = icondata, whisper = whisper,
	}
	table.insert(self.history, 1, line)
	self.history[self.MAX_CHAT_HISTORY + 1] = nil
	require("engine/host").Announce(sender and sender .. ": " .. tostring(message) or tostring(message))
	for listener in pairs(self.listeners) do
		listener(line)
	end
end

-- The newest is at 1.
function ChatHistory:GetChatMessageAtIndex(index)
	return self.history[index]
end

function ChatHistory:AddChatHistoryListener(listener)
	self.listeners[listener] = true
end

function ChatHistory:RemoveChatHistoryListener(listener)
	self.listeners[listener] = nil
end

function ChatHistory:GetDisplayName(name)
	return name
end

function ChatHistory:OnSay(_guid, userid, netid, name, _prefab, message, colour, whisper, isemote)
	self:AddToHistory(isemote and ChatTypes.Emote or ChatTypes.Message, userid, netid, name, message, colour, nil, whisper)
end

function ChatHistory:OnAnnouncement(message, colour, category)
	self:AddToHistory(ChatTypes.Announcement, nil, nil, nil, message, colour, category)
end

function ChatHistory:OnSystemMessage(message)
	self:AddToHistory(ChatTypes.SystemMessage, nil, nil, nil, message, WHITE)
end

function ChatHistory:SendCommandResponse(message)
	self:AddToHistory(ChatTypes.CommandResponse, nil, nil, nil, message, WHITE)
end
