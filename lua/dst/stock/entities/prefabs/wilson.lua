local MakePlayerCharacter = require("prefabs/player_common")

local function wilson(inst)
	-- With nobody at the controls to feed it, the stock player grows hungry but does not starve.
	inst.components.hunger:SetKillRate(0)
	-- It keeps shadow minions as their proper owner would, once it is given the tag that the journal asks for.
	require("prefabs/support/shadowminions").MakeOwner(inst)
	inst:RemoveTag("shadowmagic")
end

return MakePlayerCharacter("wilson", nil, nil, nil, wilson)
