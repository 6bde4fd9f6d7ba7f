local ImageButton = require("widgets/imagebutton")
local Widget = require("widgets/widget")

-- What both scrolling lists share: the bar and the wheel. A subclass has Scroll(rows).
local Scroller = Class(Widget, function(self, name)
	Widget._ctor(self, name)
	self.scroll_bar_container = self:AddChild(Widget("scroll-bar-container"))
	self.scroll_bar_line = self.scroll_bar_container:AddChild(Image())
	self.position_marker = self.scroll_bar_container:AddChild(ImageButton())
	for field, rows in pairs({ up_button = -1, down_button = 1 }) do
		self[field] = self.scroll_bar_container:AddChild(ImageButton())
		self[field]:SetOnClick(function()
			self:Scroll(rows)
		end)
	end
end)

function Scroller:OnControl(control, down)
	if Widget.OnControl(self, control, down) then
		return true
	elseif down and (control == CONTROL_SCROLLBACK or control == CONTROL_SCROLLFWD) then
		self:Scroll(control == CONTROL_SCROLLBACK and -1 or 1)
		return true
	end
end

return Scroller
