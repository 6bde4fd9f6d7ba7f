-- A monster to try things on: it stands where it is put, and never fights back.
local function fn()
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst.entity:AddAnimState()
	inst.entity:AddSoundEmitter()
	inst.entity:AddNetwork()
	MakeCharacterPhysics(inst, 10, 0.5)
	inst:AddTag("monster")

	inst:AddComponent("inspectable")
	inst:AddComponent("health"):SetMaxHealth(100)
	inst:AddComponent("combat")
	inst:AddComponent("locomotor").runspeed = 6
	return inst
end

return Prefab("dummy", fn)
