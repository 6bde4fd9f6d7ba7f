-- The lootdropper's shared tables by name: lists of { prefab, chance }.
LootTables = {}

function SetSharedLootTable(name, entries)
	LootTables[name] = entries
end

function MakeInventoryFloatable(inst, size, offset, scale, swapbank, floatindex, swapdata)
	local floater = inst:AddComponent("floater")
	floater:SetSize(size or "small")
	floater:SetVerticalOffset(offset)
	floater:SetScale(scale)
	floater:SetBankSwapOnFloat(swapbank, floatindex, swapdata)
	return floater
end

function AddDefaultRippleSymbols(inst, ripple, shadow)
	if ripple then
		inst.AnimState:OverrideSymbol("water_ripple", "ripple_build", "water_ripple")
	end
	if shadow then
		inst.AnimState:OverrideSymbol("water_shadow", "ripple_build", "water_shadow")
	end
end

local function showsnow(inst, covered)
	if covered then
		inst.AnimState:Show("snow")
	else
		inst.AnimState:Hide("snow")
	end
end

function MakeSnowCoveredPristine(inst)
	inst.AnimState:OverrideSymbol("snow", "snow", "snow")
	inst:AddTag("SnowCovered")
	showsnow(inst, false)
end

function MakeSnowCovered(inst)
	MakeSnowCoveredPristine(inst)
	showsnow(inst, TheWorld.state.issnowcovered)
	inst:WatchWorldState("issnowcovered", showsnow)
end

local function hibernate(pickable, iswinter)
	if iswinter then
		pickable:Pause()
	else
		pickable:Resume()
	end
end

function MakeNoGrowInWinter(inst)
	inst.components.pickable:WatchWorldState("iswinter", hibernate)
	hibernate(inst.components.pickable, TheWorld.state.iswinter)
end
