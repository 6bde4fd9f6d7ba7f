local UpdateLooper = require("component")({ onupdatefns = {}, longupdatefns = {}, onwallupdatefns = {} })

for event, start in pairs({ OnUpdate = "StartUpdatingComponent", OnWallUpdate = "StartWallUpdatingComponent",
	LongUpdate = false }) do
	local list = event:lower() .. "fns"
	UpdateLooper["Add" .. event .. "Fn"] = function(self, fn)
		table.insert(self[list], fn)
		if start then
			self.inst[start](self.inst, self)
		end
	end
	UpdateLooper["Remove" .. event .. "Fn"] = function(self, fn)
		table.removearrayvalue(self[list], fn)
	end
	UpdateLooper[event] = function(self, dt)
		for _, fn in ipairs(JoinArrays(self[list])) do
			fn(self.inst, dt)
		end
	end
end

return UpdateLooper
