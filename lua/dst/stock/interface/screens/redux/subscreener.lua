-- Shows one of a screen's panels at a time. `makemenu` builds the menu that chooses, with `MenuButton`.
local Subscreener = Class(function(self, screen, makemenu, panels)
	self.screen, self.sub_screens, self.buttons, self.titles = screen, panels, {}, {}
	self.menu = makemenu(screen, self)
end)

function Subscreener:MenuButton(text, key)
	local button = require("widgets/imagebutton")()
	button:SetText(text)
	button:SetOnClick(function() self:OnMenuButtonSelected(key) end)
	self.buttons[key], self.titles[key] = button, text
	return button
end

function Subscreener:SetPostMenuSelectionAction(fn)
	self.post_menu_selection_fn = fn
end

function Subscreener:OnMenuButtonSelected(selection)
	self.active_key = selection
	for key, panel in pairs(self.sub_screens) do
		require("widgets/support/parts").show(panel, key == selection)
	end
	FunctionOrValue(self.post_menu_selection_fn, selection)
end

return Subscreener
