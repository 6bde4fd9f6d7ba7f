-- The helpers are globals, each topic loading on first use. This is for files that require them by name.
for _, topic in ipairs({ "bodies", "collisions", "creatures", "fire", "haunting", "scenery" }) do
	require("standard/" .. topic)
end
