local extensions = {}

-- A ghost keeps its health of 0 until it is revived.
function extensions.SetGhostMode(inst, isghost)
	inst:AddOrRemoveTag("playerghost", isghost)
	inst.AnimState:SetBank(isghost and "ghost" or "wilson")
	inst.player_classified:SetGhostMode(isghost)
	inst.components.health:SetInvincible(isghost)
	inst.components.sanity.ignore = isghost
	if isghost then
		inst.components.hunger:Pause()
	else
		inst.components.hunger:Resume()
	end
	inst:SetStateGraph(isghost and "SGwilsonghost" or "SGwilson")
end

function extensions.OnMakePlayerGhost(inst)
	if not inst:HasTag("playerghost") then
		inst:SetGhostMode(true)
		inst:PushEvent("ms_becameghost")
	end
end

function extensions.OnRespawnFromGhost(inst)
	if not inst:HasTag("playerghost") then
		return
	end
	inst:SetGhostMode(false)
	inst.components.health:SetCurrentHealth(TUNING.RESURRECT_HEALTH)
	inst.components.health:ForceUpdateHUD(true)
	inst.components.hunger:SetPercent(2 / 3)
	inst.components.sanity:SetPercent(0.5)
	inst:PushEvent("ms_respawnedfromghost")
end

function extensions.GivePlayerStartingItems(inst, items)
	for _, prefab in ipairs(items or {}) do
		inst.components.inventory:GiveItem(SpawnPrefab(prefab))
	end
end

return extensions
