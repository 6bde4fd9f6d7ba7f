local Menu = require("widgets/menu")
local Widget = require("widgets/widget")

-- A row of buttons, from a list of { text, cb }, of which one is selected.
local HeaderTabs = Class(Widget, function(self, items, wraps)
	Widget._ctor(self, "HeaderTabs")
	self.menu = self:AddChild(Menu(items, 200, true, nil, wraps))
	self.focus_forward, self.selected_index = self.menu, 1
end)

function HeaderTabs:SelectButton(index)
	self.selected_index = (index - 1) % #self.menu.items + 1
	self.menu:UnselectAll()
	self.menu.items[self.selected_index]:Select()
end

return HeaderTabs
