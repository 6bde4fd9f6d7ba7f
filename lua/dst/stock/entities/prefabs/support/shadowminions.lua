-- What a character who commands shadow minions does for them. The journal only summons them.
local minions = {}

local MOST_PETS = 7

function minions.GetPenalty(prefab)
	return TUNING.SHADOWWAXWELL_SANITY_PENALTY[prefab:upper()] or 0
end

local function onspawn(owner, pet)
	local sanity = owner.components.sanity
	if sanity and pet:HasTag("shadowminion") then
		sanity:AddSanityPenalty(pet, minions.GetPenalty(pet.prefab))
		owner:ListenForEvent("onremove", function() sanity:RemoveSanityPenalty(pet) end, pet)
	end
end

local function ondeath(owner)
	for pet in pairs(owner.components.petleash:GetPets()) do
		if pet:HasTag("shadowminion") then
			pet:PushEventInTime(math.random(), "seekoblivion")
		end
	end
end

-- Each minion holds part of the owner's sanity while it lasts, and none outlives the owner.
function minions.MakeOwner(owner)
	owner:AddTag("shadowmagic")
	local petleash = owner.components.petleash or owner:AddComponent("petleash")
	petleash:SetMaxPets(MOST_PETS)
	petleash:SetOnSpawnFn(onspawn)
	owner:ListenForEvent("death", ondeath)
end

return minions
