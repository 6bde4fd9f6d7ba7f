-- state only: A player's camera and screen methods only push an event of their name in lower case.
-- The methods that every player has as fields of its own.
local methods = {}

for method, reading in pairs({
	GetTemperature = { "temperature", "GetCurrent" },
	IsFreezing = { "temperature", "IsFreezing" },
	IsOverheating = { "temperature", "IsOverheating" },
	GetMoisture = { "moisture", "GetMoisture" },
	GetMaxMoisture = { "moisture", "GetMaxMoisture" },
}) do
	methods[method] = function(inst)
		local component = inst.components[reading[1]]
		return component[reading[2]](component)
	end
end

for name, variable in pairs({ HUD = "ishudvisible", Actions = "isactionsvisible" }) do
	methods["Show" .. name] = function(inst, show) inst.player_classified[variable]:set(show) end
	methods["Is" .. name .. "Visible"] = function(inst) return inst.player_classified[variable]:value() end
end

-- The host draws the screen, so each of these only tells it, by an event of its name in lower case.
for _, name in ipairs({ "ShakeCamera", "SnapCamera", "SetCameraDistance", "SetCameraZoomed", "ScreenFade",
	"ScreenFlash", "ShowPopUp", "ShowCrafting", "EnableMovementPrediction" }) do
	methods[name] = function(inst, ...) inst:PushEvent(name:lower(), { ... }) end
end

-- There are no storms, slippery ground or channelled spells.
for _, name in ipairs({ "IsCarefulWalking", "IsChannelCasting", "IsInMiasma", "IsInAnyStormOrCloud" }) do
	methods[name] = function() return false end
end

function methods.GetMoistureRateScale(inst)
	local rate = inst.components.moisture:GetRate()
	return rate > 0 and RATE_SCALE.INCREASE_LOW or rate < 0 and RATE_SCALE.DECREASE_LOW or RATE_SCALE.NEUTRAL
end

function methods.GetStormLevel()
	return 0
end

function methods.CanExamine(inst)
	return not inst:HasTag("playerghost")
end

-- The scales of all sources multiply. Nil or 1 removes one.
function methods.ApplyScale(inst, source, scale)
	inst._scalesource = inst._scalesource or {}
	inst._scalesource[source] = scale
	local product = 1
	for _, factor in pairs(inst._scalesource) do
		product = product * factor
	end
	inst.Transform:SetScale(product, product, product)
end

return methods
