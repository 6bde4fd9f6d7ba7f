-- state only: The player's options start at the game's defaults, and last until the runtime ends.
PlayerProfile = Class(function(self)
	self.persistdata = {}
end)

function PlayerProfile:SetValue(name, value)
	self.persistdata[name] = value
end

function PlayerProfile:GetValue(name)
	return self.persistdata[name]
end

function PlayerProfile:Save(callback)
	if callback then
		callback(true)
	end
end

function PlayerProfile:GetLastUsedSkinForItem(item)
	return self:GetValue("skin of " .. item)
end

function PlayerProfile:SetLastUsedSkinForItem(item, skin)
	self:SetValue("skin of " .. item, skin)
end

for name, default in pairs({
	HUDSize = 5, CraftingMenuSize = 5, IntegratedBackpack = false, MovementPredictionEnabled = false,
	BloomEnabled = true, DistortionEnabled = true, VibrationEnabled = false, AutopauseEnabled = false,
	CraftingAutopauseEnabled = false, LanguageID = LANGUAGE.ENGLISH,
}) do
	PlayerProfile["Set" .. name] = function(self, value)
		self:SetValue(name, value)
	end
	PlayerProfile["Get" .. name] = function(self)
		local value = self:GetValue(name)
		return value == nil and default or value or false
	end
end

Profile = PlayerProfile()

return PlayerProfile
