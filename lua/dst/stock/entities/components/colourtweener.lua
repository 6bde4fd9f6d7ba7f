local ColourTweener = require("tweener")(function(self, ...)
	self.inst.AnimState:SetMultColour(...)
end)

function ColourTweener:StartTween(colour, seconds, callback)
	self:Begin({ self.inst.AnimState:GetMultColour() }, colour, seconds, callback)
end

return ColourTweener
