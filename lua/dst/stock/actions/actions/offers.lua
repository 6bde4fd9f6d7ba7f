-- What each stock component offers. A rule gives an action's id, or nothing.
local component = require("actions/component")

local function isburning(inst)
	return inst:HasTag("fire")
end

local function isliving(inst)
	return inst.components.health and not inst.components.health:IsDead() and not inst:HasTag("playerghost")
end

local function switch(inst)
	local machine = inst.components.machine
	return machine:CanInteract() and (machine:IsOn() and "TURNOFF" or "TURNON")
end

local function toolaction(inst, _, target, right)
	for id in pairs(TOOLACTIONS) do
		if inst:HasTag(id .. "_tool") and target:IsActionValid(ACTIONS[id], right) then
			return id
		end
	end
end

local function canattack(doer, target)
	local combat = doer.components.combat
	return combat and combat:CanTarget(target)
end

local function castsat(inst, doer, target, point)
	return inst.components.spellcaster:CanCast(doer, target, point) and "CASTSPELL"
end

local function light(_, _, target)
	return target:HasTag("canlight") and not target:HasAnyTag("fueldepleted", "INLIMBO") and "LIGHT"
end

-- (inst, doer, right): the entity under the cursor.
local SCENE = {
	activatable = function(inst) return inst:HasTag("inactive") and "ACTIVATE" end,
	burnable = function(inst) return inst:HasTag("smolder") and "SMOTHER" end,
	combat = function(inst, doer, right) return not right and canattack(doer, inst) and "ATTACK" end,
	container = function(inst) return inst.components.container.canbeopened and not isburning(inst) and "RUMMAGE" end,
	dryer = function(inst) return inst:HasTag("dried") and "HARVEST" end,
	harvestable = function(inst) return inst:HasTag("harvestable") and "HARVEST" end,
	hauntable = function(inst, doer)
		return doer:HasTag("playerghost") and not inst:HasAnyTag("haunted", "catchable") and "HAUNT"
	end,
	inspectable = function(inst, doer) return inst ~= doer and "LOOKAT" end,
	inventoryitem = function(inst, doer, right)
		return inst.components.inventoryitem.canbepickedup and doer.components.inventory and not isburning(inst)
			and (right or not inst:HasTag("heavy")) and not inst:HasTag("catchable") and "PICKUP"
	end,
	machine = function(inst, _, right) return right and switch(inst) end,
	mine = function(inst, _, right)
		return right and inst:HasTag("minesprung") and not inst:HasTag("mine_not_reusable") and "RESETMINE"
	end,
	pickable = function(inst) return inst:HasTag("pickable") and not isburning(inst) and "PICK" end,
	rider = function(inst, doer) return inst == doer and inst.components.rider:IsRiding() and "DISMOUNT" end,
	sleepingbag = function(inst) return not inst:HasTag("hassleeper") and "SLEEPIN" end,
	stewer = function(inst, _, right)
		return inst:HasTag("donecooking") and "HARVEST" or right and inst:HasTag("readytocook") and "COOK"
	end,
	teleporter = function(inst) return inst:HasTag("teleporter") and "JUMPIN" end,
	trap = function(inst) return inst:HasTag("trapsprung") and "CHECKTRAP" end,
	unwrappable = function(inst, _, right) return right and inst:HasTag("unwrappable") and "UNWRAP" end,
}

-- (inst, doer, target, right): the item on the cursor, over an entity.
local USEITEM = {
	cookable = function(_, _, target) return target:HasTag("cooker") and not target:HasTag("fueldepleted") and "COOK" end,
	dryable = function(_, _, target) return target:HasTag("candry") and "DRY" end,
	edible = function(inst, doer, target, right)
		local eater = right and target ~= doer and target.components.eater
		return eater and eater:CanEat(inst)
			and (target:HasTag("player") and "FEEDPLAYER" or target:HasTag("small_livestock") and "FEED")
	end,
	fertilizer = function(_, _, target) return target:HasAnyTag("barren", "withered") and "FERTILIZE" end,
	forgerepair = function(inst, _, target, right)
		return right and target:HasTag("forgerepairable_" .. tostring(inst.components.forgerepair.repairmaterial))
			and "REPAIR"
	end,
	fuel = function(inst, _, target)
		return target:HasTag(tostring(inst.components.fuel.fueltype) .. "_fueled")
			and (inst:GetIsWet() and "ADDWETFUEL" or "ADDFUEL")
	end,
	healer = function(_, _, target) return isliving(target) and "HEAL" end,
	inventoryitem = function(_, doer, target)
		local container = target.components.container
		return container and container.canbeopened and "STORE"
			or target ~= doer and target:HasTag("player") and "GIVETOPLAYER"
			or target:HasTag("alltrader") and "GIVE"
	end,
	lighter = light,
	repairer = function(inst, _, target, right)
		return right and target:HasTag("repairable_" .. tostring(inst.components.repairer.repairmaterial))
			and target:HasAnyTag("workrepairable", "healthrepairable", "finiteusesrepairable") and "REPAIR"
	end,
	sewing = function(_, _, target) return target:HasTag("needssewing") and "SEW" end,
	stackable = function(inst, _, target)
		local stack = inst.prefab == target.prefab and target.components.stackable
		return stack and not stack:IsFull() and not target:IsInLimbo() and "COMBINESTACK"
	end,
	tool = toolaction,
	tradable = function(_, _, target) return target:HasTag("trader") and not target:HasTag("player") and "GIVE" end,
	upgrader = function(inst, doer, target)
		return target.components.upgradeable and inst.components.upgrader:CanUpgrade(target, doer) and "UPGRADE"
	end,
	weapon = function(_, doer, target, right) return not right and canattack(doer, target) and "ATTACK" end,
}

-- (inst, doer, point, right): the item on the cursor or in hand, over the ground.
local POINT = {
	aoespell = function(inst, doer, point, right)
		return right and inst.components.aoespell:CanCast(doer, point) and "CASTAOE"
	end,
	blinkstaff = function(_, _, point, right) return right and TheWorld.Map:IsPassableAtPoint(point:Get()) and "BLINK" end,
	complexprojectile = function(_, _, _, right) return right and "TOSS" end,
	deployable = function(inst, doer, point, right)
		local preview = component(doer, "playercontroller") and doer.components.playercontroller.deployplacer
		return right and inst.replica.inventoryitem
			and inst.replica.inventoryitem:CanDeploy(point, nil, doer, preview and preview:GetRotation() or 0)
			and (inst:HasTag("tile_deploy") and "DEPLOY_TILEARRIVE" or "DEPLOY")
	end,
	farmtiller = function(_, _, point, right) return right and TheWorld.Map:CanTillSoilAtPoint(point:Get()) and "TILL" end,
	inventoryitem = function(inst, doer, _, right)
		return not right and inst.components.inventoryitem:IsHeldBy(doer) and "DROP"
	end,
	spellcaster = function(inst, doer, point, right) return right and castsat(inst, doer, nil, point) end,
	terraformer = function(_, _, _, right) return right and "TERRAFORM" end,
}

-- (inst, doer, target, right): the item in hand, over an entity.
local EQUIPPED = {
	complexprojectile = POINT.complexprojectile,
	lighter = function(inst, doer, target, right) return right and light(inst, doer, target) end,
	spellcaster = function(inst, doer, target, right) return right and castsat(inst, doer, target) end,
	tool = toolaction,
	weapon = USEITEM.weapon,
}

-- (inst, doer, right): an item in a slot.
local INVENTORY = {
	book = function(_, doer) return doer:HasTag("reader") and "READ" end,
	container = SCENE.container,
	edible = function(inst, doer) return doer.components.eater and doer.components.eater:CanEat(inst) and "EAT" end,
	equippable = function(inst, doer)
		local equippable = inst.components.equippable
		return equippable:IsEquipped() and "UNEQUIP" or not equippable:IsRestricted(doer) and "EQUIP"
	end,
	healer = function(_, doer) return isliving(doer) and "HEAL" end,
	health = function(inst) return inst.components.health.canmurder and "MURDER" end,
	inspectable = SCENE.inspectable,
	instrument = function() return "PLAY" end,
	machine = switch,
	sleepingbag = SCENE.sleepingbag,
	spellcaster = function(inst) return inst:HasTag("castfrominventory") and "CASTSPELL" end,
	teacher = function() return "TEACH" end,
	unwrappable = function(inst) return inst:HasTag("unwrappable") and "UNWRAP" end,
	useableitem = function(inst)
		return component(inst, "equippable") and inst.components.equippable:IsEquipped()
			and not inst:HasTag("inuse") and "USEITEM"
	end,
}

-- The game's form puts the list of actions among the arguments: third, or fourth after a target or a point.
local function collectors(rules, hassubject)
	local made = {}
	for name, rule in pairs(rules) do
		local function offer(actions, inst, ...)
			local id = inst.components[name] and rule(inst, ...)
			if id then
				table.insert(actions, ACTIONS[id])
			end
		end
		made[name] = hassubject
			and function(inst, doer, subject, actions, right) offer(actions, inst, doer, subject, right) end
			or function(inst, doer, actions, right) offer(actions, inst, doer, right) end
	end
	return made
end

return {
	SCENE = collectors(SCENE),
	USEITEM = collectors(USEITEM, true),
	POINT = collectors(POINT, true),
	EQUIPPED = collectors(EQUIPPED, true),
	INVENTORY = collectors(INVENTORY),
	ISVALID = {
		workable = function(inst, action, right)
			return (right or action ~= ACTIONS.HAMMER) and inst:HasTag(action.id .. "_workable")
		end,
	},
}
