local MakePlayerCharacter = require("prefabs/player_common")
local minions = require("prefabs/support/shadowminions")

-- The character who reads the journal. He has none of the game's other traits of his.
return MakePlayerCharacter("waxwell", nil, nil, nil, minions.MakeOwner, { "waxwelljournal" })
