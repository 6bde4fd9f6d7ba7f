local methods = require("widgets/support/methods")
local Text = require("widgets/text")
local Widget = require("widgets/widget")

local Button = Class(Widget, function(self)
	Widget._ctor(self, "BUTTON")
	self.font = NEWFONT
	self.size = 40
	self.textcolour = { 0, 0, 0, 1 }
	self.textfocuscolour = { 0, 0, 0, 1 }
	self.textdisabledcolour = { 0, 0, 0, 1 }
	self.textselectedcolour = { 0, 0, 0, 1 }
	self.clickoffset = Vector3(0, -3, 0)
	self.selected = false
	self.control = CONTROL_ACCEPT
	self.help_message = "Select"
	self.text = self:AddChild(Text(self.font, self.size))
	self.text:Hide()
end)

methods.setters(Button, {
	SetOnClick = "onclick",
	SetOnDown = "ondown",
	SetWhileDown = "whiledown",
	SetOnSelect = "onselect",
	SetOnUnSelect = "onunselect",
	SetDisabledFont = "fontdisabled",
	SetHelpTextMessage = "help_message",
})
methods.listsetters(Button, {
	SetTextColour = "textcolour",
	SetTextFocusColour = "textfocuscolour",
	SetTextDisabledColour = "textdisabledcolour",
	SetTextSelectedColour = "textselectedcolour",
}, "_RefreshLook")
methods.getters(Button, { IsSelected = "selected" })

-- "selected", "disabled", "focus" or "normal": the word in the names of that state's colours and textures.
function Button:_GetLook()
	return self.selected and "selected" or not self.enabled and "disabled" or self.focus and "focus" or "normal"
end

function Button:_RefreshLook()
	if self.text then
		self.text:SetColour(self["text" .. self:_GetLook() .. "colour"] or self.textcolour)
	end
end

local function refresh(self)
	self:_RefreshLook()
end

Button.OnEnable, Button.OnDisable, Button.OnGainFocus = refresh, refresh, refresh

function Button:OnLoseFocus()
	self.down = false
	self:_RefreshLook()
end

for name, look in pairs({ IsDisabledState = "disabled", IsFocusedState = "focus", IsNormalState = "normal" }) do
	Button[name] = function(self)
		return self:_GetLook() == look
	end
end

function Button:Select()
	self.selected = true
	self:OnSelect()
end

function Button:Unselect()
	self.selected = false
	self:OnUnselect()
end

function Button:OnSelect()
	self:_RefreshLook()
	if self.onselect then
		self.onselect()
	end
end

function Button:OnUnselect()
	self:_RefreshLook()
	if self.onunselect then
		self.onunselect()
	end
end

function Button:SetControl(control)
	self.control = control or self.control
	self.mouseonly = control == CONTROL_PRIMARY
	if self.mouseonly then
		self.control = CONTROL_ACCEPT
	end
end

-- A click is a press and then a release, with the focus kept between them.
function Button:OnControl(control, down)
	if Widget.OnControl(self, control, down) then
		return true
	end
	local blocked = self.selected and not self.AllowOnControlWhenSelected or self.mouseonly and not TheFrontEnd.isprimary
	if control ~= self.control or blocked or not (self.focus and self:IsEnabled()) then
		return false
	end
	if down and not self.down then
		self.down = true
		if self.whiledown then
			self:StartUpdating()
		end
		if self.ondown then
			self.ondown()
		end
	elseif self.down and not down then
		self.down = false
		if self.whiledown then
			self:StopUpdating()
		end
		if self.onclick then
			self.onclick()
		end
	end
	return true
end

function Button:OnUpdate()
	if self.down and self.whiledown then
		self.whiledown()
	end
end

function Button:SetText(text, withshadow)
	self.text:SetString(text)
	if not text then
		return self.text:Hide()
	end
	self.name = text
	self.text:Show()
	self:_RefreshLook()
	if withshadow and not self.text_shadow then
		self.text_shadow = self:AddChild(Text(self.font, self.size, nil, { 0.1, 0.1, 0.1, 1 }))
	end
	if self.text_shadow then
		self.text_shadow:SetString(text)
	end
end

function Button:GetText()
	return self.text:GetString()
end

function Button:SetFont(font)
	self.font = font
	self.text:SetFont(font)
end

function Button:SetTextSize(size)
	self.size = size
	self.text:SetSize(size)
end

function Button:GetHelpText()
	return TheInput:GetLocalizedControl(TheInput:GetControllerID(), self.control) .. " " .. (self.help_message or "")
end

return Button
