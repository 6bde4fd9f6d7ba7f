-- state only: Nothing regrows, is waxed or lures the dragonfly, and no hail falls. The entity keeps its `traits`.
local function trait(name, value)
	return function(inst, given)
		inst.traits = inst.traits or {}
		inst.traits[name] = given or value
	end
end

AddToRegrowthManager = trait("regrows", true)
RemoveFromRegrowthManager = trait("regrows", nil)
MakeWaxablePlant = trait("waxable", true)
MakeDragonflyBait = trait("dragonflybait", 1)
MakeLunarHailBuildup = trait("hail", "medium")
RemoveLunarHailBuildup = trait("hail", nil)
SetLunarHailBuildupAmountSmall = trait("hail", "small")
SetLunarHailBuildupAmountMedium = trait("hail", "medium")
SetLunarHailBuildupAmountLarge = trait("hail", "large")
