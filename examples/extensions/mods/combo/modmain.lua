AddPlayerPostInit(function(player)
	player.combo = { hits = 0 }
	player:ListenForEvent("onhitother", function(_, data)
		local combo = player.combo
		combo.hits = combo.target == data.target and combo.hits + 1 or 1
		combo.target = data.target
	end)
end)

-- Its priority puts it outside Sharpened, so that it multiplies that mod's bonus too.
AddHook(require("components/combat"), "CalcDamage", function(next, self, target, ...)
	local damage, special = next(self, target, ...)
	local combo = self.inst.combo
	local hits = combo and combo.target == target and combo.hits or 0
	return damage * 1.5 ^ hits, special
end, { priority = 10 })
