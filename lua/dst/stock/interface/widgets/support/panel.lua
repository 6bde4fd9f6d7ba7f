local Screen = require("widgets/screen")
local Widget = require("widgets/widget")

-- A screen over the HUD that Cancel closes, as does the control that opens it.
local Panel = Class(Screen, function(self, name, owner, control)
	Screen._ctor(self, name)
	self.owner, self._control = owner, control
	self.black = self:AddChild(Image("images/global.xml", "square.tex"))
	self.root = self:AddChild(Widget("root"))
end)

function Panel:OnControl(control, down)
	if Screen.OnControl(self, control, down) then
		return true
	elseif not down and (control == CONTROL_CANCEL or control == self._control) then
		self:Close()
		return true
	end
end

function Panel:Close()
	TheFrontEnd:PopScreen(self)
end

return Panel
