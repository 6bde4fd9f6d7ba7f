local methods = require("widgets/support/methods")
local Widget = require("widgets/widget")

local UIAnim = Class(Widget, function(self)
	Widget._ctor(self, "UIAnim")
	self.inst.entity:AddAnimState()
end)

methods.setters(UIAnim, { SetFacing = "_facing" })

function UIAnim:GetAnimState()
	return self.inst.AnimState
end

return UIAnim
