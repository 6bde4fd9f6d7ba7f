-- Four ways to change the game, from the narrowest to the widest.

-- 1. Change figures in TUNING. Scaling them, not setting them, keeps what other mods did.
for _, key in ipairs({ "TRAP_TEETH_DAMAGE", "STARFISH_TRAP_DAMAGE", "TRAP_VINES_DAMAGE" }) do
	TUNING[key] = TUNING[key] * GetModConfigData("trap_damage")
end

-- 2. Adjust each entity as it is made, those of other mods too.
AddPrefabPostInitAny(function(inst)
	local health = inst.components.health
	if health and inst:HasTag("monster") and not inst:HasTag("player") then
		health:SetMaxHealth(health.maxhealth * GetModConfigData("monster_health"))
	end
end)

-- 3. Wrap a method of each new component. Native code, such as a weapon's wear, calls the wrapper.
local durability = GetModConfigData("durability")
AddComponentPostInit("finiteuses", function(finiteuses, inst)
	local Use = finiteuses.Use
	function finiteuses:Use(count)
		local isgear = inst.components.weapon or inst.components.tool
		return Use(self, isgear and (count or 1) / durability or count)
	end
end)

-- 4. Wrap a method once, on the class.
local limit = GetModConfigData("max_absorption")
local Armor = require("components/armor")
local GetAbsorption = Armor.GetAbsorption
function Armor:GetAbsorption(...)
	local absorption = GetAbsorption(self, ...)
	return absorption and math.min(absorption, limit)
end
