local Mutable = require("component")({}, { SetPrefabMutated = "prefab_mutated", SetOnMutateFn = "onmutatefn" })

function Mutable:Mutate(prefab)
	local mutated = ReplacePrefab(self.inst, prefab or self.prefab_mutated)
	FunctionOrValue(self.onmutatefn, self.inst, mutated)
	return mutated
end

return Mutable
