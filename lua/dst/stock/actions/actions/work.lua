-- Fighting, tools, building and magic. Each function gives whether it worked, and perhaps why not.
local component = require("actions/component")

local fns = {}

function fns.ATTACK(act)
	act.doer.components.combat:DoAttack(act.target)
	return true
end

local function work(act)
	local workable = component(act.target, "workable")
	if not (workable and workable:CanBeWorked() and workable:GetWorkAction() == act.action) then
		return false
	end
	local tool, worker = component(act.invobject, "tool"), act.doer.components.worker
	local means = tool and tool:CanDoAction(act.action) and tool or worker and worker:CanDoAction(act.action) and worker
	local multiplier = act.doer.components.workmultiplier
	local amount = means and means:GetEffectiveness(act.action) or 1
	workable:WorkedBy(act.doer, amount * (multiplier and multiplier:GetMultiplier(act.action) or 1))
	return true
end

fns.CHOP, fns.MINE, fns.HAMMER, fns.DIG, fns.NET = work, work, work, work, work

function fns.BUILD(act)
	local builder = act.doer.components.builder
	if builder then
		return builder:DoBuild(act.recipe, act:GetActionPoint(), act.rotation, act.skin)
	end
end

function fns.DEPLOY(act)
	local doer, point, deployable = act.doer, act:GetActionPoint(), component(act.invobject, "deployable")
	if not (deployable and point and deployable:CanDeploy(point, nil, doer, act.rotation)) then
		return false
	elseif deployable.keep_in_inventory_on_deploy then
		return deployable:Deploy(point, doer, act.rotation)
	end
	local holder = doer.components.inventory or doer.components.container
	local item = holder and holder:RemoveItem(act.invobject)
	if item == nil then
		return false
	end
	local success, reason = item.components.deployable:Deploy(point, doer, act.rotation)
	if not success then
		holder:GiveItem(item)
	end
	return success, reason
end

fns.DEPLOY_TILEARRIVE = fns.DEPLOY

function fns.TILL(act)
	local tiller = component(act.invobject, "farmtiller")
	return tiller and tiller:Till(act:GetActionPoint(), act.doer)
end

function fns.TERRAFORM(act)
	local terraformer = component(act.invobject, "terraformer")
	return terraformer and terraformer:Terraform(act:GetActionPoint(), act.doer)
end

function fns.REPAIR(act)
	local isforged = component(act.invobject, "forgerepair") and component(act.target, "forgerepairable")
	local repairable = isforged or component(act.target, "repairable")
	if repairable and act.invobject then
		return repairable:Repair(act.doer, act.invobject)
	end
end

function fns.SEW(act)
	local kit = component(act.invobject, "sewing")
	return kit and component(act.target, "fueled") and kit:DoSewing(act.target, act.doer)
end

function fns.UPGRADE(act)
	local upgradeable, upgrader = component(act.target, "upgradeable"), component(act.invobject, "upgrader")
	return upgradeable and upgrader and upgrader:CanUpgrade(act.target, act.doer)
		and upgradeable:Upgrade(act.invobject, act.doer)
end

function fns.RESETMINE(act)
	local mine = component(act.target, "mine")
	if mine then
		mine:Reset()
		return true
	end
end

function fns.CHECKTRAP(act)
	local trap = component(act.target, "trap")
	if trap then
		trap:Harvest(act.doer)
		return true
	end
end

function fns.CASTAOE(act)
	local spell, point = component(act.invobject, "aoespell"), act:GetActionPoint()
	if spell and point and spell:CanCast(act.doer, point) then
		return spell:CastSpell(act.doer, point)
	end
end

function fns.CASTSPELL(act)
	local staff = act.invobject or act.doer.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
	local caster, point = component(staff, "spellcaster"), act:GetActionPoint()
	if caster == nil then
		return false
	end
	local can, reason = caster:CanCast(act.doer, act.target, point)
	if can then
		caster:CastSpell(act.target, point, act.doer)
	end
	return can, reason
end

function fns.CAST_SPELLBOOK(act)
	local book = component(act.invobject or act.target, "spellbook")
	if book and book:CanBeUsedBy(act.doer) then
		return book:CastSpell(act.doer)
	end
end

function fns.BLINK(act)
	local staff = component(act.invobject, "blinkstaff")
	return staff and staff:Blink(act:GetActionPoint(), act.doer)
end

function fns.TOSS(act)
	local point = act.target and act.target:GetPosition() or act:GetActionPoint()
	local item = point and component(act.invobject, "complexprojectile")
		and act.doer.components.inventory:DropItem(act.invobject)
	if item then
		item.components.complexprojectile:Launch(point, act.doer)
		return true
	end
end

function fns.READ(act)
	local book, reader = act.target or act.invobject, act.doer.components.reader
	if reader and component(book, "book") then
		return reader:Read(book)
	end
end

function fns.PLAY(act)
	local instrument = component(act.invobject, "instrument")
	return instrument and instrument:Play(act.doer)
end

return fns
