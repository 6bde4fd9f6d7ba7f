local Upgradeable = require("component")({
	upgradetype = UPGRADETYPES.DEFAULT, stage = 1, numstages = 3, upgradesperstage = 5, numupgrades = 0,
}, { SetStage = "stage", SetOnUpgradeFn = "onupgradefn", SetCanUpgradeFn = "canupgradefn" })

function Upgradeable:GetStage()
	return self.stage
end

function Upgradeable:CanUpgrade()
	return self.stage < self.numstages and (self.canupgradefn == nil or self.canupgradefn(self.inst))
end

function Upgradeable:AdvanceStage()
	self.stage, self.numupgrades = self.stage + 1, 0
	FunctionOrValue(self.onstageadvancefn, self.inst)
end

function Upgradeable:Upgrade(item, doer)
	local stack, upgrader = item.components.stackable, item.components.upgrader
	self.numupgrades = self.numupgrades + (upgrader and upgrader.upgradevalue or 1)
	item = stack and stack:Get() or item
	item:Remove()
	FunctionOrValue(self.onupgradefn, self.inst, doer, item)
	if self.numupgrades >= self.upgradesperstage then
		self:AdvanceStage()
	end
	return true
end

function Upgradeable:OnSave()
	return { stage = self.stage, numupgrades = self.numupgrades }
end

function Upgradeable:OnLoad(data)
	self.stage, self.numupgrades = data.stage, data.numupgrades
end

return Upgradeable
