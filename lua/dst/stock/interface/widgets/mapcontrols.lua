local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

local MapControls = Class(Widget, function(self)
	Widget._ctor(self, "MapControls")
	parts.add(self, self, "imagebutton", "minimapBtn pauseBtn rotleft rotright")
	for button, control in pairs({ minimapBtn = CONTROL_MAP, pauseBtn = CONTROL_PAUSE }) do
		self[button]:SetOnClick(function()
			ThePlayer.HUD:OnControl(control, false)
		end)
	end
	for button, turn in pairs({ rotleft = -45, rotright = 45 }) do
		self[button]:SetOnClick(function()
			TheCamera:SetHeadingTarget(TheCamera:GetHeadingTarget() + turn)
		end)
	end
end)

return MapControls
