local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

local METERS = {
	{ name = "Hunger", field = "stomach", x = -40, y = 20, low = 0 },
	{ name = "Sanity", field = "brain", x = 0, y = -40, low = 0.15 },
	{ name = "Health", field = "heart", x = 40, y = 20, low = 0.33 },
}

local StatusDisplays = Class(Widget, function(self, owner)
	Widget._ctor(self, "Status")
	self.owner, self.isghostmode = owner, false
	self.column1, self.column2, self.column3, self.column4, self.column5 = -80, -40, 0, 40, -120
	for _, meter in ipairs(METERS) do
		local key = meter.name:lower()
		self[meter.field] = self:AddChild(require("widgets/" .. key .. "badge")(owner))
		self[meter.field]:SetPosition(meter.x, meter.y)
		parts.listen(self, owner, { [key .. "delta"] = meter.name .. "Delta" })
	end
	self.moisturemeter = self:AddChild(require("widgets/moisturemeter")(owner))
	self.boatmeter = parts.hidden(self, require("widgets/badge")(nil, owner))
	self.resurrectbutton = parts.hidden(self, require("widgets/imagebutton")())
	parts.listen(self, owner, { moisturedelta = "MoistureDelta" })
	-- Mods finish setting up their badges before the first figures arrive.
	self.modetask = self.inst:DoStaticTaskInTime(0, function()
		self.modetask = nil
		self:SetGhostMode(owner:HasTag("playerghost"))
	end)
end)

methods.hooks(StatusDisplays, "Layout")

for _, meter in ipairs(METERS) do
	local setter = "Set" .. meter.name .. "Percent"

	StatusDisplays[setter] = function(self, percent)
		local replica, badge = self.owner.replica[meter.name:lower()], self[meter.field]
		badge:SetPercent(percent, replica:Max(), replica.GetPenaltyPercent and replica:GetPenaltyPercent())
		badge[percent <= meter.low and "StartWarning" or "StopWarning"](badge)
	end

	StatusDisplays[meter.name .. "Delta"] = function(self, data)
		self[setter](self, data.newpercent)
		if not data.overtime and data.newpercent ~= data.oldpercent then
			local badge = self[meter.field]
			badge[data.newpercent > data.oldpercent and "PulseGreen" or "PulseRed"](badge)
		end
	end
end

function StatusDisplays:SetMoisturePercent(moisture)
	self.moisturemeter:SetValue(moisture, self.owner.components.moisture:GetMaxMoisture())
end

function StatusDisplays:MoistureDelta(data)
	self:SetMoisturePercent(data.new)
end

function StatusDisplays:SetGhostMode(isghost)
	self.isghostmode = isghost
	parts.show(self.moisturemeter, not isghost)
	for _, meter in ipairs(METERS) do
		local replica = self.owner.replica[meter.name:lower()]
		parts.show(self[meter.field], replica and not isghost)
		if replica then
			self["Set" .. meter.name .. "Percent"](self, replica:GetPercent())
		end
	end
end

for name, shown in pairs({ ShowStatusNumbers = true, HideStatusNumbers = false }) do
	StatusDisplays[name] = function(self)
		for _, meter in ipairs(METERS) do
			parts.show(self[meter.field].num, shown)
		end
	end
end

return StatusDisplays
