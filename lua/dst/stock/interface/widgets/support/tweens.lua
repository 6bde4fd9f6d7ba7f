-- The part of Widget that changes it over time: MoveTo, ScaleTo, RotateTo, TintTo, and a Cancel… for each.
local Tweens = {}

local function mix(from, to, progress)
	return from + (to - from) * progress
end

local APPLY = {
	Move = function(widget, from, to, t)
		widget:SetPosition(mix(from.x, to.x, t), mix(from.y, to.y, t), mix(from.z or 0, to.z or 0, t))
	end,
	Scale = function(widget, from, to, t)
		widget:SetScale(mix(from, to, t))
	end,
	Rotate = function(widget, from, to, t)
		widget:SetRotation(mix(from, to, t))
	end,
	Tint = function(widget, from, to, t)
		local paint = widget.SetTint or widget.SetColour
		if paint then
			paint(widget, mix(from.r, to.r, t), mix(from.g, to.g, t), mix(from.b, to.b, t), mix(from.a, to.a, t))
		end
	end,
}

for kind, apply in pairs(APPLY) do
	local key = "_tween" .. kind

	local function stop(self, complete)
		local tween = self[key]
		if tween then
			self[key] = nil
			tween.task:Cancel()
			if complete and tween.ondone then
				tween.ondone()
			end
		end
	end

	Tweens["Cancel" .. kind .. "To"] = stop

	-- An endless tween adds `to` on every frame.
	Tweens[kind .. "To"] = function(self, from, to, duration, ondone, endless)
		stop(self, true)
		apply(self, from, to, 0)
		local frames = 0
		local task = self.inst:DoStaticPeriodicTask(FRAMES, function()
			frames = frames + 1
			if endless then
				return apply(self, from, from + to, frames)
			end
			local left = math.max(0, 1 - frames * FRAMES / duration)
			apply(self, from, to, 1 - left ^ 3)
			if left < 1e-9 then
				stop(self, true)
			end
		end)
		self[key] = { task = task, ondone = ondone }
	end
end

return Tweens
