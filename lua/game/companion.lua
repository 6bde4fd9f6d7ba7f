-- Gives `owner` an unsaved child in `field`. A reload builds the owner again, which replaces the child.
return function(owner, field, prefab)
	for child in pairs(owner.children or {}) do
		if child.prefab == prefab then
			child:Remove()
		end
	end
	owner[field] = owner:SpawnChild(prefab)
	return owner[field]
end
