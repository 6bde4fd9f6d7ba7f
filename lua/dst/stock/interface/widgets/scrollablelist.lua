local chain = require("widgets/support/chain")
local parts = require("widgets/support/parts")
local Scroller = require("widgets/support/scroller")

-- The items are widgets; or, given `updatefn`, data that it shows in the few `rows`.
local ScrollableList = Class(Scroller, function(self, items, width, height, itemheight, padding, updatefn, rows)
	Scroller._ctor(self, "ScrollBar")
	self.width, self.height = width, height
	self.item_height, self.item_padding = itemheight or 40, padding or 10
	self.updatefn, self.static_widgets = updatefn, updatefn and rows
	self.bg = self:AddChild(Image("images/ui.xml", "blank.tex"))
	self.view_offset = 0
	self.items = {}
	self:SetList(items or {})
end)

function ScrollableList:SetList(items, keepold, offset)
	if not self.static_widgets then
		local kept = {}
		for _, item in ipairs(items) do
			kept[self:AddChild(item)] = true
		end
		for _, item in ipairs(self.items) do
			if not (keepold or kept[item]) then
				item:Kill()
			end
		end
	end
	self.items = items
	self.view_offset = offset or self.view_offset
	chain(self.static_widgets or items, MOVE_UP, MOVE_DOWN)
	self:RefreshView()
end

function ScrollableList:RefreshView()
	local rows, pitch = self.static_widgets, self.item_height + self.item_padding
	self.widgets_per_view = rows and #rows or math.ceil(self.height / pitch)
	self.max_step = math.max(0, #self.items - self.widgets_per_view)
	self.view_offset = math.max(0, math.min(self.max_step, self.view_offset))
	for index, widget in ipairs(rows or self.items) do
		local row = rows and index or index - self.view_offset
		if rows then
			self.updatefn(widget, self.items[index + self.view_offset], index + self.view_offset)
		else
			widget:SetPosition(-self.width / 2, self.height / 2 - (row - 0.5) * pitch)
			parts.show(widget, row >= 1 and row <= self.widgets_per_view)
		end
	end
end

ScrollableList.LayOutStaticWidgets = ScrollableList.RefreshView

function ScrollableList:Scroll(rows)
	self.view_offset = self.view_offset + rows
	self:RefreshView()
end

function ScrollableList:ScrollToEnd()
	self:Scroll(#self.items)
end

function ScrollableList:IsAtEnd()
	return self.view_offset == self.max_step
end

local function indexof(list, item)
	for index, other in ipairs(list) do
		if other == item then
			return index
		end
	end
end

function ScrollableList:AddItem(item, before)
	table.insert(self.items, indexof(self.items, before) or #self.items + 1, item)
	self:SetList(self.items)
end

function ScrollableList:RemoveItem(item)
	local index = indexof(self.items, item)
	if index then
		table.remove(self.items, index)
		self:SetList(self.items)
	end
end

function ScrollableList:Clear()
	self:SetList({})
end

function ScrollableList:SetFocus()
	local first = self.static_widgets and self.static_widgets[1] or self.items[self.view_offset + 1]
	return first and first:SetFocus()
end

return ScrollableList
