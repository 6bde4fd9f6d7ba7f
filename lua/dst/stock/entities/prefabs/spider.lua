local PREY = { "_combat", "character" }
local SPARED = { "spiderwhisperer", "spiderdisguise", "monster", "INLIMBO" }

local function Retarget(inst)
	local function canhunt(other)
		return inst.components.combat:CanTarget(other)
	end
	return FindEntity(inst, TUNING.SPIDER_TARGET_DIST, canhunt, PREY, SPARED)
end

local function KeepTarget(inst, target)
	return inst.components.combat:CanTarget(target)
end

local function OnAttacked(inst, data)
	inst.components.combat:SetTarget(data.attacker)
end

local function fn()
	local inst = CreateEntity()
	inst.entity:AddTransform():SetFourFaced()
	inst.entity:AddAnimState()
	inst.entity:AddSoundEmitter()
	inst.entity:AddDynamicShadow()
	inst.entity:AddNetwork()
	inst.AnimState:SetBank("spider")
	inst.AnimState:SetBuild("spider_build")
	MakeCharacterPhysics(inst, 10, 0.5)
	for _, tag in ipairs({ "monster", "hostile", "spider", "smallcreature", "scarytoprey" }) do
		inst:AddTag(tag)
	end

	for _, name in ipairs({ "inspectable", "follower", "knownlocations", "sleeper" }) do
		inst:AddComponent(name)
	end
	inst:AddComponent("health"):SetMaxHealth(TUNING.SPIDER_HEALTH)
	inst:AddComponent("lootdropper"):SetLoot({ "monstermeat" })
	inst:AddComponent("sanityaura").aura = -TUNING.SANITYAURA_SMALL
	inst:AddComponent("eater"):SetDiet({ FOODTYPE.MEAT }, { FOODTYPE.MEAT })

	local locomotor = inst:AddComponent("locomotor")
	locomotor.walkspeed = TUNING.SPIDER_WALK_SPEED
	locomotor.runspeed = TUNING.SPIDER_RUN_SPEED

	local combat = inst:AddComponent("combat")
	combat:SetDefaultDamage(TUNING.SPIDER_DAMAGE)
	combat:SetAttackPeriod(TUNING.SPIDER_ATTACK_PERIOD)
	combat:SetRetargetFunction(1, Retarget)
	combat:SetKeepTargetFunction(KeepTarget)
	inst:ListenForEvent("attacked", OnAttacked)

	MakeMediumBurnableCharacter(inst, "body")
	MakeMediumFreezableCharacter(inst, "body")
	MakeHauntablePanic(inst)
	inst:SetStateGraph("SGspider")
	inst:SetBrain(require("brains/spiderbrain"))
	return inst
end

return Prefab("spider", fn)
