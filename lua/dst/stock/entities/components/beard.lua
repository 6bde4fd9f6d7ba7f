local function grow(self, days)
	self.daysgrowth = days
	FunctionOrValue(self.callbacks[days], self.inst)
end

local Beard = require("component")({ daysgrowth = 0, bits = 0, callbacks = {}, isgrowing = true }, {
	EnableGrowth = "isgrowing",
}, function(self, inst)
	inst:WatchWorldState("cycles", function()
		if self.isgrowing and not self.pause then
			grow(self, self.daysgrowth + 1)
		end
	end)
end)

function Beard:AddCallback(day, fn)
	self.callbacks[day] = fn
end

function Beard:Reset()
	self.daysgrowth, self.bits = 0, 0
	FunctionOrValue(self.onreset, self.inst)
end

function Beard:Shave()
	local bits = self.bits
	for _ = 1, self.prize and bits or 0 do
		SpawnAt(self.prize, self.inst)
	end
	if bits > 0 then
		self:Reset()
	end
	return bits > 0
end

function Beard:OnSave()
	return { growth = self.daysgrowth }
end

function Beard:OnLoad(data)
	for day = 1, data.growth or 0 do
		grow(self, day)
	end
end

return Beard
