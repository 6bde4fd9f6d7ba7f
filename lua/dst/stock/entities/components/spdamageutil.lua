-- The types that mods define. The native damage pipeline reads this, and knows planar damage itself.
SPDAMAGE_TYPES = {}

local PLANAR = {
	GetDamage = function(inst) return inst.components.planardamage and inst.components.planardamage:GetDamage() end,
	GetDefense = function(inst) return inst.components.planardefense and inst.components.planardefense:GetDefense() end,
}

local SpDamageUtil = { _SpTypeMap = SPDAMAGE_TYPES }

local function figure(getter, inst, sptype)
	local definition = SPDAMAGE_TYPES[sptype] or sptype == "planar" and PLANAR
	return definition and definition[getter] and definition[getter](inst) or 0
end

-- Changes each amount in place. Nothing left is nil, never an empty table.
local function adjust(amounts, fn)
	for sptype, amount in pairs(amounts or {}) do
		local left = fn(amount, sptype)
		amounts[sptype] = left > 0 and left or nil
	end
	return amounts and next(amounts) and amounts
end

function SpDamageUtil.DefineSpType(sptype, definition)
	assert(sptype ~= "planar" and SPDAMAGE_TYPES[sptype] == nil, "this damage type is already defined")
	SPDAMAGE_TYPES[sptype] = definition
end

function SpDamageUtil.GetSpDamageForType(inst, sptype)
	return figure("GetDamage", inst, sptype)
end

function SpDamageUtil.GetSpDefenseForType(inst, sptype)
	return figure("GetDefense", inst, sptype)
end

function SpDamageUtil.MergeSpDamage(into, more)
	for sptype, amount in pairs(into and more or {}) do
		into[sptype] = (into[sptype] or 0) + amount
	end
	return into or more
end

function SpDamageUtil.CollectSpDamage(inst, into)
	local own = adjust(MergeMaps({ planar = true }, SPDAMAGE_TYPES), function(_, sptype)
		return SpDamageUtil.GetSpDamageForType(inst, sptype)
	end)
	return SpDamageUtil.MergeSpDamage(into, own)
end

function SpDamageUtil.CalcTotalDamage(amounts)
	local total = 0
	for _, amount in pairs(amounts or {}) do
		total = total + amount
	end
	return total
end

function SpDamageUtil.ApplyMult(amounts, factor)
	return adjust(amounts, function(amount) return amount * factor end)
end

function SpDamageUtil.ApplySpDefense(inst, amounts)
	return adjust(amounts, function(amount, sptype) return amount - SpDamageUtil.GetSpDefenseForType(inst, sptype) end)
end

return SpDamageUtil
