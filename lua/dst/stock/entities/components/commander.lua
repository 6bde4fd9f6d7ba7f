local Commander = require("component")({ soldiers = {} }, { SetTrackingDistance = "trackingdist" })

function Commander:GetAllSoldiers(prefab)
	local found = {}
	for soldier in pairs(self.soldiers) do
		found[#found + 1] = soldier:IsValid() and (prefab == nil or soldier.prefab == prefab) and soldier or nil
	end
	return found
end

function Commander:GetNumSoldiers(prefab)
	return #self:GetAllSoldiers(prefab)
end

function Commander:IsSoldier(soldier)
	return self.soldiers[soldier] ~= nil
end

function Commander:AddSoldier(soldier)
	self.soldiers[soldier] = true
	soldier:PushEvent("gotcommander", { commander = self.inst })
end

function Commander:RemoveSoldier(soldier)
	self.soldiers[soldier] = nil
	soldier:PushEvent("lostcommander", { commander = self.inst })
end

function Commander:ShareTargetToAllSoldiers(target)
	for _, soldier in ipairs(self:GetAllSoldiers()) do
		soldier.components.combat:SuggestTarget(target)
	end
end

return Commander
