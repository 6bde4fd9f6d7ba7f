local Dialog = require("screens/redux/popupdialog")

-- The older dialog: the same, with other names for its parts.
local PopupDialogScreen = Class(Dialog, function(self, title, text, buttons, _, spacing)
	Dialog._ctor(self, title, text, buttons, spacing)
	self.bg, self.title, self.text, self.menu = self.dialog, self.dialog.title, self.dialog.body, self.dialog.actions
end)

function PopupDialogScreen:SetTitleTextSize(size)
	self.title:SetSize(size)
end

function PopupDialogScreen:SetButtonTextSize(size)
	self.menu:SetTextSize(size)
end

return PopupDialogScreen
