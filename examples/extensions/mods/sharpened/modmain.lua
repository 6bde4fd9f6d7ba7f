AddHook(require("components/combat"), "CalcDamage", function(next, self, target, weapon, ...)
	local damage, special = next(self, target, weapon, ...)
	return weapon and damage + 6 or damage, special
end)
