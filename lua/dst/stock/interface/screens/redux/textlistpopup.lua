local PopupDialogScreen = require("screens/redux/popupdialog")

-- A dialog with a button for each of a list of { text, onclick }.
local TextListPopup = Class(PopupDialogScreen, function(self, items, title, body, buttons)
	PopupDialogScreen._ctor(self, title, body, JoinArrays(buttons or {}, {
		{ text = STRINGS.UI.HELP.BACK, cb = function() TheFrontEnd:PopScreen(self) end },
	}))
	self.scroll_list = self:AddChild(require("widgets/menu")(nil, -40))
	for _, item in ipairs(items) do
		self.scroll_list:AddItem(item.text, item.onclick)
	end
end)

return TextListPopup
