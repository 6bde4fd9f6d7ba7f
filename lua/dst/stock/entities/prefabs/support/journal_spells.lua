-- The four entries of the journal's spellbook.
local minions = require("prefabs/support/shadowminions")

-- Costs are shares of a full book.
local function payfuel(inst, key, doer)
	inst.components.fueled:DoDelta(-TUNING.WAXWELLJOURNAL_SPELL_COST[key] * TUNING.LARGE_FUEL * 4, doer)
end

local function canafford(doer, prefab)
	local sanity = doer and doer.components.sanity
	local penalty = (sanity and sanity:GetPenaltyPercent() or 0) + minions.GetPenalty(prefab)
	return penalty <= TUNING.MAXIMUM_SANITY_PENALTY + 1e-9
end

local function isfree(pos)
	return TheWorld.Map:CanCastAtPoint(pos, false, false, 0)
end

local function findfooting(pos)
	local offset = isfree(pos) and Vector3() or FindWalkableOffset(pos, 0, 1, 8, false, true, isfree)
	return offset and pos + offset
end

local function summon(key, prefab)
	return function(inst, doer, pos)
		if not canafford(doer, prefab) then
			return false, "NO_MAX_SANITY"
		end
		local point = doer and doer.components.petleash and findfooting(pos)
		if not point then
			return false
		end
		local pet = doer.components.petleash:SpawnPetAt(point.x, 0, point.z, prefab)
		if pet and pet.SaveSpawnPoint then
			pet:SaveSpawnPoint()
		end
		payfuel(inst, key, doer)
		return true
	end
end

local function conjure(key, prefab, prepare)
	return function(inst, doer, pos)
		prepare(SpawnAt(prefab, pos), inst, doer)
		payfuel(inst, key, doer)
		if doer and doer.components.sanity then
			doer.components.sanity:DoDelta(-TUNING.SANITY_MED)
		end
		return true
	end
end

local function preparetrap(trap)
	if trap:GetCurrentPlatform() then
		trap:RemoveTag("ignorewalkableplatforms")
	end
end

local function preparepillars(spell, inst, doer)
	spell.caster, spell.item = doer, inst
end

local function aim(inst)
	local controller = ThePlayer and ThePlayer.components.playercontroller
	if controller then
		controller:StartAOETargetingUsing(inst)
	end
end

local function entry(spell)
	local label = STRINGS.SPELLS[spell.key] or spell.label
	local cast = spell.minion and summon(spell.key, spell.minion) or conjure(spell.key, spell.prefab, spell.prepare)
	local function spellfn(inst, doer, pos)
		if inst.components.fueled:IsEmpty() then
			return false, "NO_FUEL"
		end
		return cast(inst, doer, pos)
	end
	local function onselect(inst)
		local spellbook, aoetargeting = inst.components.spellbook, inst.components.aoetargeting
		spellbook:SetSpellName(label)
		spellbook:SetSpellAction(nil)
		aoetargeting:SetDeployRadius(spell.deployradius or 0)
		aoetargeting:SetShouldRepeatCastFn(spell.minion and function(_, doer) return canafford(doer, spell.minion) end)
		inst.components.aoespell:SetSpellFn(spellfn)
	end
	return { label = label, onselect = onselect, execute = aim }
end

return {
	entry({ key = "SHADOW_WORKER", label = "Worker", minion = "shadowworker" }),
	entry({ key = "SHADOW_PROTECTOR", label = "Protector", minion = "shadowprotector" }),
	entry({ key = "SHADOW_TRAP", label = "Trap", prefab = "shadow_trap", prepare = preparetrap, deployradius = 1 }),
	entry({ key = "SHADOW_PILLARS", label = "Pillars", prefab = "shadow_pillar_spell", prepare = preparepillars }),
}
