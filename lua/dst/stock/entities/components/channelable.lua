local Channelable = require("component")({ enabled = true }, {
	SetEnabled = "enabled", SetChannelingFn = "onchannelingfn onstopchannelingfn",
})

function Channelable:IsChanneling()
	return self.channeler ~= nil
end

function Channelable:StartChanneling(channeler)
	if self.enabled and self.channeler == nil then
		self.channeler = channeler
		FunctionOrValue(self.onchannelingfn, self.inst, channeler)
		return true
	end
end

function Channelable:StopChanneling(aborted)
	local channeler = self.channeler
	self.channeler = nil
	FunctionOrValue(channeler and self.onstopchannelingfn, self.inst, aborted, channeler)
end

return Channelable
