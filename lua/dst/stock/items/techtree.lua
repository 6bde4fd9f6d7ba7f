local TechTree = {
	AVAILABLE_TECH = {},
	BONUS_TECH = { "SCIENCE", "MAGIC", "ANCIENT", "SEAFARING", "FISHING", "SHADOW" },
}

for tree in pairs(TECH.NONE) do
	table.insert(TechTree.AVAILABLE_TECH, tree)
end
table.sort(TechTree.AVAILABLE_TECH)

-- Gives every tree that `levels` leaves out the level 0.
function TechTree.Create(levels)
	levels = levels or {}
	for _, tree in ipairs(TechTree.AVAILABLE_TECH) do
		levels[tree] = levels[tree] or 0
	end
	return levels
end

return TechTree
