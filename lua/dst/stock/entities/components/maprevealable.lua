-- state only: No map is drawn.
local MapRevealable = require("component")({ revealsources = {} }, {
	SetIcon = "iconname", SetIconPriority = "iconpriority", SetIconPrefab = "iconprefab", SetIconTag = "icontag",
})

function MapRevealable:AddRevealSource(source, restriction)
	self.revealsources[source] = { restriction = restriction }
end

function MapRevealable:RemoveRevealSource(source)
	self.revealsources[source] = nil
end

return MapRevealable
