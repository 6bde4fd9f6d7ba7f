local Panel = require("widgets/support/panel")
local TextEdit = require("widgets/textedit")

local ChatInputScreen = Class(Panel, function(self, whisper)
	Panel._ctor(self, "ChatInputScreen")
	self.whisper = whisper
	self.chat_edit = self.root:AddChild(TextEdit(TALKINGFONT, 30))
	self.chat_edit:SetPassControlToScreen(CONTROL_CANCEL, true)
	self.chat_edit.OnTextEntered = function()
		self:OnTextEntered()
	end
end)

function ChatInputScreen:OnBecomeActive()
	Panel.OnBecomeActive(self)
	self.chat_edit:SetEditing(true)
end

function ChatInputScreen:OnTextEntered()
	self:Run()
	self:Close()
end

function ChatInputScreen:Run()
	local text = self.chat_edit:GetString()
	if text:sub(1, 1) == "/" then
		require("usercommands").RunTextUserCommand(text:sub(2), ThePlayer, false)
	elseif text:find("%S") then
		TheNet:Say(text, self.whisper)
	end
end

return ChatInputScreen
