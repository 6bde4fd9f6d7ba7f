-- The openings that stock prefabs share.
local parts = {}

-- An entity with a look and a voice, and the tags that follow.
function parts.Visible(bank, animation, ...)
	local inst = CreateEntity()
	inst.entity:AddTransform()
	inst.entity:AddAnimState()
	inst.entity:AddSoundEmitter()
	inst.entity:AddNetwork()
	inst.AnimState:SetBank(bank)
	inst.AnimState:SetBuild(bank)
	inst.AnimState:PlayAnimation(animation)
	for _, tag in ipairs({ ... }) do
		inst:AddTag(tag)
	end
	inst.entity:SetPristine()
	return inst
end

function parts.Item(...)
	local inst = parts.Visible(...)
	MakeInventoryPhysics(inst)
	MakeInventoryFloatable(inst)
	inst:AddComponent("inspectable")
	inst:AddComponent("inventoryitem")
	return inst
end

function parts.RemoveAfter(inst, animation)
	inst.persists = false
	inst.AnimState:PlayAnimation(animation)
	inst:ListenForEvent("animover", inst.Remove)
end

local function killfx(inst)
	if not inst.killed then
		inst.killed = true
		parts.RemoveAfter(inst, "pst")
	end
end

-- An effect that loops until `KillFX`.
function parts.LastingEffect(bank, ...)
	local inst = parts.Visible(bank, "pre", "NOCLICK", ...)
	inst.AnimState:PushAnimation("idle")
	inst.persists = false
	inst.KillFX = killfx
	return inst
end

-- Cancels the task in a field, if there is one, and puts another there, or none.
function parts.SetTask(inst, field, task)
	if inst[field] then
		inst[field]:Cancel()
	end
	inst[field] = task
end

function parts.FindAround(inst, ...)
	local x, y, z = inst.Transform:GetWorldPosition()
	return TheSim:FindEntities(x, y, z, ...)
end

-- Still there, in sight and not dead: one victim's fate may have settled the next one's.
function parts.IsPresent(inst)
	return inst:IsValid() and inst.entity:IsVisible() and not IsEntityDead(inst)
end

-- Has the victim react as to a hit, without the harm.
function parts.Startle(victim, attacker, weapon)
	if not (victim.sg and victim.sg:HasStateTag("noattack")) then
		victim:PushEvent("attacked", { attacker = attacker, damage = 0, weapon = weapon })
	end
end

return parts
