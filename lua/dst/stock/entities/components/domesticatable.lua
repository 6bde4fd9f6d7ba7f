-- state only: Obedience and domestication change when they are told to, and never decay.
local Domesticatable = require("component")({
	domesticated = false, domestication = 0, obedience = 0, minobedience = 0, maxobedience = 1, tendencies = {},
}, {
	GetObedience = "obedience", GetDomestication = "domestication", IsDomesticated = "domesticated",
	SetDomesticated = "domesticated", SetMinObedience = "minobedience",
	SetDomesticationTrigger = "domestication_triggerfn", PauseDomesticationDecay = "domesticationdecaypaused",
	OnSave = "domesticated domestication obedience tendencies",
})

local function change(self, field, delta, low, high)
	local old = self[field]
	self[field] = Clamp(old + delta, low, high)
	self.inst:PushEvent(field .. "delta", { old = old, new = self[field] })
end

function Domesticatable:DeltaObedience(delta)
	change(self, "obedience", delta, self.minobedience, self.maxobedience)
end

function Domesticatable:DeltaDomestication(delta)
	change(self, "domestication", delta, 0, 1)
end

function Domesticatable:DeltaTendency(tendency, delta)
	self.tendencies[tendency] = (self.tendencies[tendency] or 0) + delta
end

function Domesticatable:BecomeDomesticated()
	self:SetDomesticated(true)
	self.inst:PushEvent("domesticated", { tendencies = self.tendencies })
end

return Domesticatable
