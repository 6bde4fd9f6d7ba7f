local Screen = require("widgets/screen")
local TEMPLATES = require("widgets/redux/templates")

local PopupDialogScreen = Class(Screen, function(self, title, text, buttons, spacing)
	Screen._ctor(self, "PopupDialogScreen")
	self.black = self:AddChild(TEMPLATES.BackgroundTint())
	self.proot = self:AddChild(TEMPLATES.ScreenRoot())
	self.buttons = buttons or {}
	self.dialog = self.proot:AddChild(TEMPLATES.CurlyWindow(600, 200, title or "", self.buttons, spacing, text or ""))
	self.oncontrol_fn, self.gethelptext_fn = TEMPLATES.ControllerFunctionsFromButtons(self.buttons)
	self.default_focus = self.dialog
end)

function PopupDialogScreen:OnControl(control, down)
	return Screen.OnControl(self, control, down) or self.oncontrol_fn(control, down)
end

function PopupDialogScreen:GetHelpText()
	return self.gethelptext_fn()
end

function PopupDialogScreen:Close()
	TheFrontEnd:PopScreen(self)
end

return PopupDialogScreen
