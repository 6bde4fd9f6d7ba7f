-- Points the HUD at the other players who are off the screen. The stock player, being alone, does not have it.
local PlayerTargetIndicator = require("component")({ offScreenPlayers = {} }, nil, function(self, inst)
	inst:StartUpdatingComponent(self)
end)

function PlayerTargetIndicator:ShouldShowIndicator(target)
	return target ~= self.inst and target:IsValid() and not target.entity:FrustumCheck()
		and self.inst:IsNear(target, TUNING.MAX_INDICATOR_RANGE)
end

function PlayerTargetIndicator:ShouldRemoveIndicator(target)
	return not self:ShouldShowIndicator(target)
end

function PlayerTargetIndicator:OnUpdate()
	for i, target in ipairs_reverse(self.offScreenPlayers) do
		if self:ShouldRemoveIndicator(target) then
			self.inst.HUD:RemoveTargetIndicator(table.remove(self.offScreenPlayers, i))
		end
	end
	for _, target in ipairs(AllPlayers) do
		if not table.contains(self.offScreenPlayers, target) and self:ShouldShowIndicator(target) then
			table.insert(self.offScreenPlayers, target)
			self.inst.HUD:AddTargetIndicator(target)
		end
	end
end

return PlayerTargetIndicator
