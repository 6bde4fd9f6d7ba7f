local SpawnFader = require("tweener")(function(self, alpha)
	self.inst.AnimState:OverrideMultColour(1, 1, 1, alpha)
end)

function SpawnFader:FadeIn()
	self:Begin({ 0 }, { 1 }, 1, function(inst) inst:PushEvent("spawnfaderin") end)
end

function SpawnFader:FadeOut()
	self:Begin({ 1 }, { 0 }, 1, function(inst) inst:PushEvent("spawnfaderout") end)
end

SpawnFader.Cancel = SpawnFader.EndTween

return SpawnFader
