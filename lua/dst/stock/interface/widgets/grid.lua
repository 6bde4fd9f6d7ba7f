local Widget = require("widgets/widget")

local Grid = Class(Widget, function(self)
	Widget._ctor(self, "GRID")
	self:InitSize(0, 0, 100, 100)
end)

function Grid:InitSize(columns, rows, columnoffset, rowoffset)
	self:Clear()
	self.cols, self.rows, self.h_offset, self.v_offset = columns, rows, columnoffset, rowoffset
end

function Grid:Clear()
	for _, item in pairs(self.items_by_coords or {}) do
		item:Kill()
	end
	self.items_by_coords = {}
end

-- Rows go down the screen, not up.
function Grid:UseNaturalLayout()
	self.layout_left_to_right_top_to_bottom = true
end

function Grid:SetLooping(horizontally, vertically)
	self.h_loop, self.v_loop = horizontally, vertically
end

function Grid:GetItemInSlot(column, row)
	return column >= 1 and column <= self.cols and self.items_by_coords[(row - 1) * self.cols + column] or nil
end

local function neighbour(self, column, row)
	return self:GetItemInSlot(
		self.h_loop and (column - 1) % self.cols + 1 or column,
		self.v_loop and (row - 1) % self.rows + 1 or row
	)
end

function Grid:AddItem(widget, column, row)
	if column > self.cols or row > self.rows then
		return
	end
	local rise = self.layout_left_to_right_top_to_bottom and -1 or 1
	self.items_by_coords[(row - 1) * self.cols + column] = self:AddChild(widget)
	widget:SetPosition(self.h_offset * (column - 1), self.v_offset * (row - 1) * rise)
	rise = self.v_offset < 0 and -rise or rise
	widget:SetFocusChangeDir(MOVE_LEFT, neighbour, self, column - 1, row)
	widget:SetFocusChangeDir(MOVE_RIGHT, neighbour, self, column + 1, row)
	widget:SetFocusChangeDir(MOVE_UP, neighbour, self, column, row + rise)
	widget:SetFocusChangeDir(MOVE_DOWN, neighbour, self, column, row - rise)
	return widget
end

function Grid:AddList(widgets)
	for index, widget in ipairs(widgets) do
		self:AddItem(widget, (index - 1) % self.cols + 1, math.ceil(index / self.cols))
	end
end

function Grid:FillGrid(columns, columnoffset, rowoffset, widgets)
	self:UseNaturalLayout()
	self:InitSize(columns, math.ceil(#widgets / columns), columnoffset, rowoffset)
	self:AddList(widgets)
end

function Grid:SetFocus(column, row)
	local item = self:GetItemInSlot(column or 1, row or 1)
	if item then
		item:SetFocus()
	end
end

return Grid
