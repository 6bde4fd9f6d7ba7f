local MakePlayerCharacter = require("prefabs/player_common")
local minions = require("prefabs/support/shadowminions")

-- The character who reads the journal. Commanding its minions is his only trait.
return MakePlayerCharacter("waxwell", nil, nil, nil, minions.MakeOwner, { "waxwelljournal" })
