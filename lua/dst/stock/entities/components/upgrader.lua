local Upgrader = require("component")({ upgradetype = UPGRADETYPES.DEFAULT, upgradevalue = 1 })

function Upgrader:CanUpgrade(target)
	local upgradeable = target.components.upgradeable
	return upgradeable.upgradetype == self.upgradetype and upgradeable:CanUpgrade()
end

return Upgrader
