-- The skins that suit each character.
local affinities = {}
for _, character in ipairs(DST_CHARACTERLIST) do
	affinities[character] = {}
end
return affinities
