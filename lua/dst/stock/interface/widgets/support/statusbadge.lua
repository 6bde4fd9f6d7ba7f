local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Badge = require("widgets/badge")

-- Makes the class of one of the stock badges. `extras` names its further animations.
return function(iconbuild, extras)
	local StatusBadge = Class(Badge, function(self, owner, art)
		Badge._ctor(self, art, owner, nil, iconbuild)
		parts.add(self, self.underNumber, "uianim", "topperanim circleframe2 " .. extras)
		self:StartUpdating()
	end)
	methods.hooks(StatusBadge, "OnUpdate")

	function StatusBadge:SetPercent(percent, max, penalty)
		self.val, self.max, self.penaltypercent = percent, max, penalty or 0
		Badge.SetPercent(self, percent, max)
		self.topperanim:GetAnimState():SetPercent("anim", 1 - self.penaltypercent)
	end

	return StatusBadge
end
