-- Gives `owner` an unsaved child in `field`.
return function(owner, field, prefab)
	owner[field] = owner:SpawnChild(prefab)
	return owner[field]
end
