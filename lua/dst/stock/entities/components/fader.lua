local Fader = require("component")({ values = {}, numvals = 0 })

-- `set` gets each value on the way and the entity; `finish` gets the entity and the last value.
function Fader:Fade(from, to, seconds, set, finish, id)
	self.numvals = self.numvals + 1
	id = id or self.numvals
	self.values[id] = { from = from, to = to, seconds = seconds, passed = 0, set = set, finish = finish }
	self.inst:StartUpdatingComponent(self)
	return id
end

function Fader:StopAll()
	self:OnUpdate(math.huge)
end

function Fader:OnUpdate(dt)
	for id, fade in pairs(shallowcopy(self.values)) do
		fade.passed = fade.passed + dt
		local isover = fade.passed >= fade.seconds
		local value = isover and fade.to or Lerp(fade.from, fade.to, fade.passed / fade.seconds)
		self.values[id] = not isover and fade or nil
		fade.set(value, self.inst)
		if isover and fade.finish then
			fade.finish(self.inst, value)
		end
	end
	if next(self.values) == nil then
		self.inst:StopUpdatingComponent(self)
	end
end

return Fader
