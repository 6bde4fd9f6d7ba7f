AddHook(require("components/combat"), "CalcDamage", function(next, ...)
	local damage, special = next(...)
	return damage * 3, special
end)
