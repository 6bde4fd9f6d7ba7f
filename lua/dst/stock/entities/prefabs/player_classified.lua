-- What the server tells one player's client alone. Mods hang net variables of their own on it.
local GAUGES = {
	health = { "currenthealth", "maxhealth" },
	hunger = { "current", "max" },
	sanity = { "current", "max" },
}

local function mirror(inst, name, fields)
	local player = inst._parent
	local function update()
		local component = player.components[name]
		if component then
			inst:SetValue("current" .. name, component[fields[1]])
			inst:SetValue("max" .. name, component[fields[2]])
		end
	end
	inst:ListenForEvent(name .. "delta", update, player)
	update()
end

local function attach(inst)
	inst._parent = inst.entity:GetParent()
	for name, fields in pairs(inst._parent and GAUGES or {}) do
		mirror(inst, name, fields)
	end
end

local function SetValue(inst, name, value)
	inst[name]:set(math.ceil(value))
end

local function SetGhostMode(inst, isghost)
	inst.isghostmode:set(isghost)
end

local function fn()
	local inst = CreateEntity()
	inst.entity:AddNetwork()
	inst.entity:Hide()
	inst:AddTag("CLASSIFIED")
	inst.persists = false
	for name in pairs(GAUGES) do
		inst["current" .. name] = net_ushortint(inst.GUID, name .. ".current", name .. "dirty")
		inst["max" .. name] = net_ushortint(inst.GUID, name .. ".max", name .. "dirty")
	end
	inst.isghostmode = net_bool(inst.GUID, "sg.isghostmode", "isghostmodedirty")
	for _, name in ipairs({ "ishudvisible", "isactionsvisible" }) do
		inst[name] = net_bool(inst.GUID, "hud." .. name, "playerhuddirty")
		inst[name]:set_local(true)
	end
	inst.SetValue = SetValue
	inst.SetGhostMode = SetGhostMode
	inst:DoStaticTaskInTime(0, attach)
	return inst
end

return Prefab("player_classified", fn)
