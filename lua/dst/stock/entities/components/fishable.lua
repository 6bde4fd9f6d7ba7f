-- state only: It keeps its kinds of fish, which no rod catches.
local Fishable = require("component")({ fish = {}, maxfish = 10, fishleft = 10, frozen = false }, {
	SetGetFishFn = "getfishfn", SetRespawnTime = "fishrespawntime", IsFrozenOver = "frozen",
})

function Fishable:AddFish(prefab)
	self.fish[prefab] = prefab
end

function Fishable:Freeze()
	self.frozen = true
end

function Fishable:Unfreeze()
	self.frozen = false
end

return Fishable
