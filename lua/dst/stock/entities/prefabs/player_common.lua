local TAGS = { "player", "character", "scarytoprey", "lightningtarget", "trader", "debuffable" }

local COMPONENTS = {
	"inventory", "health", "hunger", "sanity", "combat", "locomotor", "temperature", "moisture", "eater", "foodaffinity",
	"builder", "inspectable", "talker", "trader", "leader", "petleash", "rider", "debuffable", "burnable", "freezable",
	"grogginess", "workmultiplier", "efficientuser", "skilltreeupdater", "skinner", "age", "playervision", "colouradder",
	"bloomer", "drownable", "areaaware", "timer", "damagetyperesist", "damagetypebonus", "planardamage", "planardefense",
	"sleepingbaguser", "pinnable", "playerlightningtarget", "playeractionpicker", "playercontroller",
}

local function makebody(inst)
	for _, part in ipairs({ "Transform", "AnimState", "SoundEmitter", "DynamicShadow", "MiniMapEntity", "Light",
		"LightWatcher", "Network", "Physics" }) do
		inst.entity["Add" .. part](inst.entity)
	end
	inst.entity:SetCanSleep(false)
	inst.Transform:SetFourFaced()
	inst.AnimState:SetBank("wilson")
	inst.AnimState:SetBuild(inst.prefab)
	inst.Light:Enable(false)
	MakeCharacterPhysics(inst, 75, 0.5)
	for _, tag in ipairs(TAGS) do
		inst:AddTag(tag)
	end
end

local function accepts(inst, item)
	return not inst:HasTag("playerghost") and inst.components.inventory:CanAcceptCount(item, 1) > 0
end

local function configure(components)
	components.health:SetMaxHealth(TUNING.WILSON_HEALTH)
	components.health.nofadeout = true
	components.hunger:SetMax(TUNING.WILSON_HUNGER)
	components.hunger:SetRate(TUNING.WILSON_HUNGER_RATE)
	components.hunger:SetKillRate(TUNING.WILSON_HEALTH / TUNING.STARVE_KILL_TIME)
	components.sanity:SetMax(TUNING.WILSON_SANITY)
	components.combat:SetDefaultDamage(TUNING.UNARMED_DAMAGE)
	components.combat:SetAttackPeriod(TUNING.WILSON_ATTACK_PERIOD)
	components.combat:SetRange(TUNING.DEFAULT_ATTACK_RANGE)
	components.combat.hiteffectsymbol = "torso"
	components.locomotor.walkspeed = TUNING.WILSON_WALK_SPEED
	components.locomotor.runspeed = TUNING.WILSON_RUN_SPEED
	components.trader:SetAcceptTest(accepts)
	components.trader.deleteitemonaccept = false
end

-- The stance must hold from this very moment, and a state graph would hear of it only on its next turn.
local function OnParry(inst, stance)
	if inst.sg:HasState("parry_idle") and not inst.components.health:IsDead() then
		inst.sg:GoToState("parry_idle", stance)
	end
end

local function OnActionFailed(inst, data)
	local action = data.action.action
	if data.reason and not action.silent_fail then
		inst.components.talker:Say(GetActionFailString(inst, action.id, data.reason))
	end
end

local function extension(name)
	return function(...)
		return require("prefabs/player_common_extensions")[name](...)
	end
end

-- A character's own callbacks run inside those that every player has.
local function wrapsaving(inst)
	local onsave, onload, onnewspawn, isloaded = inst.OnSave, inst.OnLoad, inst.OnNewSpawn, false
	function inst.OnSave(_, data)
		data.is_ghost = inst:HasTag("playerghost") or nil
		return onsave and onsave(inst, data)
	end
	function inst.OnLoad(_, data, newents)
		isloaded = true
		if data and data.is_ghost then
			inst:SetGhostMode(true)
		end
		return onload and onload(inst, data, newents)
	end
	function inst.OnNewSpawn()
		if inst.starting_inventory then
			extension("GivePlayerStartingItems")(inst, inst.starting_inventory)
		end
		if onnewspawn then
			onnewspawn(inst)
		end
		TheWorld:PushEvent("ms_newplayerspawned", inst)
	end
	inst:ListenForEvent("ms_playerjoined", function(_, player)
		if player == inst then
			inst:PushEvent("setowner")
			if not isloaded then
				inst:OnNewSpawn()
			end
		end
	end, TheWorld)
end

local function MakePlayerCharacter(name, prefabs, assets, common_postinit, master_postinit, starting_inventory)
	local function fn()
		local inst = CreateEntity()
		inst:SetPrefabName(name)
		inst.persists = false
		inst.isplayer = true
		inst.ghostenabled = true
		inst.userid = (ThePlayer == nil or ThePlayer == inst) and "KU_host" or "KU_" .. inst.GUID
		inst.playercolour = DEFAULT_PLAYER_COLOUR
		inst.starting_inventory = starting_inventory
		if not table.contains(AllPlayers, inst) then
			table.insert(AllPlayers, inst)
		end
		makebody(inst)
		for key, method in pairs(require("player_methods")) do
			inst[key] = method
		end
		inst.SetGhostMode = extension("SetGhostMode")
		-- Clients have these too, so a character's common part may already use them.
		inst:AddComponent("talker")
		inst:AddComponent("playervision")
		if common_postinit then
			common_postinit(inst)
		end

		inst.player_classified = inst:SpawnChild("player_classified")
		for _, component in ipairs(COMPONENTS) do
			if inst.components[component] == nil then
				inst:AddComponent(component)
			end
		end
		configure(inst.components)
		require("stategraphs/player/attach")(inst)
		inst:ListenForEvent("combat_parry", OnParry)
		inst:ListenForEvent("actionfailed", OnActionFailed)
		inst:ListenForEvent("makeplayerghost", extension("OnMakePlayerGhost"))
		inst:ListenForEvent("respawnfromghost", extension("OnRespawnFromGhost"))
		if master_postinit then
			master_postinit(inst)
		end
		wrapsaving(inst)
		AttachHUD(inst)
		return inst
	end
	return Prefab(name, fn, assets, prefabs)
end

return MakePlayerCharacter
