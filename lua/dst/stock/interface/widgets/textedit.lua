local methods = require("widgets/support/methods")
local CHARACTER = require("widgets/support/textwidget").CHARACTER
local Text = require("widgets/text")

-- A text that can be typed into, at its end. While it is being edited it takes the keyboard.
local TextEdit = Class(Text, function(self, font, size, text, colour)
	Text._ctor(self, font, size, text, colour)
	self.editing = false
	self.conversions = {}
	self.validrawkeys = {}
	self.pass_controls_to_screen = {}
	self.idle_text_color = { 0, 0, 0, 1 }
	self.edit_text_color = { 0, 0, 0, 1 }
end)

methods.forward(TextEdit, "TextWidget", "SetEditCursorColour EnableScrollEditWindow")
methods.setters(TextEdit, {
	SetForceEdit = "force_edit",
	SetAllowNewline = "allow_newline",
	SetTextLengthLimit = "limit",
	SetCharacterFilter = "validchars",
	SetInvalidCharacterFilter = "invalidchars",
	SetForceUpperCase = "_uppercase",
	SetPassword = "_password",
	EnableRegionSizeLimit = "regionlimit",
	SetOnTabGoToTextEditWidget = "nextTextEditWidget",
	SetHelpTextEdit = "edit_helptext",
	SetHelpTextCancel = "cancel_helptext",
	SetHelpTextApply = "apply_helptext",
	SetFocusedImage = "focusimage",
	EnableWordPrediction = "_predictionlayout",
	AddWordPredictionDictionary = "_dictionary",
})
methods.listsetters(TextEdit, { SetIdleTextColour = "idle_text_color", SetEditTextColour = "edit_text_color" })
methods.getters(TextEdit, { IsEditing = "editing" })
TextEdit.GetLineEditString = Text.GetString

function TextEdit:SetTextConversion(from, to)
	self.conversions[from] = to
end

function TextEdit:SetPassControlToScreen(control, passes)
	self.pass_controls_to_screen[control] = passes or nil
end

local function updateprompt(self)
	if self.prompt then
		self.prompt[(self.editing or self:GetString() ~= "") and "Hide" or "Show"](self.prompt)
	end
end

function TextEdit:SetTextPrompt(text, colour)
	self.prompt = self.prompt or self:AddChild(Text(self.font, self.size, nil, colour))
	self.prompt:SetString(text)
	updateprompt(self)
end

function TextEdit:SetString(text)
	Text.SetString(self, text)
	updateprompt(self)
end

function TextEdit:SetEditing(editing)
	if editing then
		self:SetFocus()
	end
	self.editing = editing
	TheFrontEnd:SetForceProcessTextInput(editing, self)
	updateprompt(self)
end

function TextEdit:OnStopForceProcessTextInput()
	self.editing = false
	updateprompt(self)
	if self.OnStopForceEdit then
		self.OnStopForceEdit(self)
	end
end

function TextEdit:ValidateChar(character)
	return (not character:find("^%c") or character == "\n" and self.allow_newline or false)
		and (not self.validchars or self.validchars:find(character, 1, true) ~= nil)
		and not (self.invalidchars and self.invalidchars:find(character, 1, true))
end

local function edit(self, text)
	self:SetString(text)
	if self.OnTextInputted then
		self.OnTextInputted()
	end
end

function TextEdit:OnTextInput(character)
	character = self.conversions[character] or character
	local text = self:GetString()
	local full = self.limit and select(2, text:gsub(CHARACTER, "")) >= self.limit
	if not self.editing or full or not self:ValidateChar(character) then
		return false
	end
	edit(self, text .. (self._uppercase and character:upper() or character))
	return true
end

function TextEdit:OnProcess()
	self:SetEditing(false)
	if self.OnTextEntered then
		self.OnTextEntered(self:GetString())
	end
end

function TextEdit:OnRawKey(key, down)
	if not self.editing then
		return false
	end
	local enter = key == KEY_ENTER or key == KEY_KP_ENTER
	if down and key == KEY_BACKSPACE then
		edit(self, (self:GetString():gsub(CHARACTER .. "$", "")))
	elseif down and enter and self.allow_newline then
		self:OnTextInput("\n")
	elseif down and key == KEY_TAB and self.nextTextEditWidget then
		local target = self.nextTextEditWidget
		target = type(target) == "function" and target() or target
		target:SetEditing(true)
	elseif enter and down then
		self.editing_enter_down = true
	elseif enter and self.editing_enter_down then
		self.editing_enter_down = false
		self:OnProcess()
	end
	return not self.validrawkeys[key]
end

function TextEdit:OnControl(control, down)
	if not self:IsEnabled() then
		return false
	elseif control == CONTROL_ACCEPT and not down then
		self:SetEditing(true)
	elseif control == CONTROL_CANCEL and self.editing and not down then
		self:SetEditing(false)
		return not self.pass_controls_to_screen[control]
	end
	return (self.editing or control == CONTROL_ACCEPT) and not self.pass_controls_to_screen[control]
end

function TextEdit:OnFocusMove(direction, down)
	return self.editing or Text.OnFocusMove(self, direction, down)
end

return TextEdit
