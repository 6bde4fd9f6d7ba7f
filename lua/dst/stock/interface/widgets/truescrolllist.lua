local Scroller = require("widgets/support/scroller")
local Widget = require("widgets/widget")

-- Shows a window of a long list of data in a few widgets.
-- `create` returns those widgets, how many make a row, a row's height, and how many rows are in view.
local TrueScrollList = Class(Scroller, function(self, context, create, update, x, y, width, height)
	Scroller._ctor(self, "TrueScrollList")
	self.context, self.update_fn = context or {}, update
	self.bg = self:AddChild(Image("images/ui.xml", "blank.tex"))
	self.scissored_root = self:AddChild(Widget("scissored_root"))
	self.scissored_root:SetScissor(x, y, width, height)
	self.list_root = self.scissored_root:AddChild(Widget("list_root"))
	self.widgets_to_update, self.widgets_per_row, self.row_height, self.visible_rows =
		create(self.context, self.list_root, self)
	self.items_per_view = #self.widgets_to_update
	self.focused_widget_index = 1
	self.current_scroll_pos = 1
	self.focus_forward = self.widgets_to_update[1]
	self:SetItemsData()
end)

function TrueScrollList:SetItemsData(items)
	self.items = items or {}
	self.total_rows = math.ceil(#self.items / self.widgets_per_row)
	self.end_pos = math.max(1, math.ceil(self.total_rows - self.visible_rows + 1))
	self:RefreshView()
end

function TrueScrollList:RefreshView()
	self.current_scroll_pos = math.max(1, math.min(self.end_pos, self.current_scroll_pos))
	self.target_scroll_pos = self.current_scroll_pos
	self.displayed_start_index = (math.floor(self.current_scroll_pos) - 1) * self.widgets_per_row
	for slot, widget in ipairs(self.widgets_to_update) do
		local index = self.displayed_start_index + slot
		self.update_fn(self.context, widget, self.items[index], index)
	end
end

function TrueScrollList:ScrollToScrollPos(row)
	self.current_scroll_pos = row
	self:RefreshView()
end

function TrueScrollList:Scroll(rows)
	self:ScrollToScrollPos(self.current_scroll_pos + rows)
end

function TrueScrollList:ResetScroll()
	self:ScrollToScrollPos(1)
end

function TrueScrollList:ScrollToDataIndex(index)
	self:ScrollToScrollPos(math.ceil(index / self.widgets_per_row))
end

function TrueScrollList:CanScroll()
	return self.end_pos > 1
end

function TrueScrollList:GetListWidgets()
	return self.widgets_to_update
end

function TrueScrollList:OnWidgetFocus(focused)
	for index, widget in ipairs(self.widgets_to_update) do
		if widget == focused then
			self.focused_widget_index = index
		end
	end
end

return TrueScrollList
