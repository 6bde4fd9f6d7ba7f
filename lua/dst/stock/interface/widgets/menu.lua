local chain = require("widgets/support/chain")
local methods = require("widgets/support/methods")
local ImageButton = require("widgets/imagebutton")
local Widget = require("widgets/widget")

-- A row or column of buttons, from a list of { text, cb } or { widget }.
local Menu = Class(Widget, function(self, items, offset, horizontal, style, wraps, textsize)
	Widget._ctor(self, "MENU")
	self.items = {}
	self.offset, self.horizontal, self.style = offset or 0, horizontal, style
	self.wrap_focus, self.textSize = wraps, textsize
	for _, item in ipairs(items or {}) do
		if item.widget then
			self:AddCustomItem(item.widget, item.offset)
		else
			self:AddItem(item.text, item.cb, item.offset)
		end
	end
end)

methods.setters(Menu, { SetMenuIndex = "last_focused_index", SetHRegPoint = "halign", SetVRegPoint = "valign" })

function Menu:AddCustomItem(widget, offset)
	local along = self.offset * #self.items
	self:AddChild(widget):SetPosition(self.horizontal and along or 0, self.horizontal and 0 or along)
	if offset then
		widget:Nudge(offset)
	end
	table.insert(self.items, widget)
	self:DoFocusHookups()
	return widget
end

function Menu:AddItem(text, onclick, offset, _, size)
	local button = ImageButton()
	button:SetText(text)
	button:SetTextSize(size or self.textSize or 40)
	button:SetOnClick(onclick)
	return self:AddCustomItem(button, offset)
end

function Menu:EditItem(index, text, size, onclick)
	local button = self.items[index]
	if button then
		button:SetText(text or button:GetText())
		button:SetTextSize(size or button.size)
		button:SetOnClick(onclick or button.onclick)
	end
end

function Menu:DoFocusHookups()
	local low, high = self.horizontal and MOVE_LEFT or MOVE_DOWN, self.horizontal and MOVE_RIGHT or MOVE_UP
	if self.offset < 0 then
		low, high = high, low
	end
	chain(self.items, low, high, self.wrap_focus)
end

function Menu:SetFocus(index)
	local item = self.items[index or self.last_focused_index or 1]
	if item then
		item:SetFocus()
	end
end

function Menu:Clear()
	for _, item in ipairs(self.items) do
		item:Kill()
	end
	self.items = {}
end

function Menu:GetNumberOfItems()
	return #self.items
end

function Menu:SetTextSize(size)
	self.textSize = size
	for _, item in ipairs(self.items) do
		item:SetTextSize(size)
	end
end

function Menu:UnselectAll()
	for _, item in ipairs(self.items) do
		item:Unselect()
	end
end

function Menu:EnableItem(index)
	self.items[index]:Enable()
end

function Menu:DisableItem(index)
	self.items[index]:Disable()
end

return Menu
