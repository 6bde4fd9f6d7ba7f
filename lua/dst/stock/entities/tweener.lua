-- A class that moves a list of numbers evenly to another, handing each step to `apply`.
return function(apply)
	local Tweener = require("component")({ tweening = false })

	function Tweener:Begin(from, to, seconds, callback)
		self.from, self.to, self.time, self.callback = from, to, seconds, callback
		self.timepassed, self.tweening = 0, true
		self.inst:StartUpdatingComponent(self)
		self:OnUpdate(0)
	end

	function Tweener:IsTweening()
		return self.tweening
	end

	function Tweener:EndTween()
		if self.tweening then
			self.tweening = false
			self.inst:StopUpdatingComponent(self)
			apply(self, unpack(self.to))
			if self.callback then
				self.callback(self.inst, self.light)
			end
		end
	end

	function Tweener:OnUpdate(dt)
		self.timepassed = self.timepassed + dt
		if self.timepassed >= self.time then
			return self:EndTween()
		end
		local values = {}
		for i, target in ipairs(self.to) do
			values[i] = Lerp(self.from[i], target, self.timepassed / self.time)
		end
		apply(self, unpack(values))
	end

	return Tweener
end
