-- Looking, eating, gathering, fire and getting about. Each function gives whether it worked, and perhaps why not.
local component = require("actions/component")

local fns = {}

-- An action that calls one method of a component of the target, with the doer, if `test` allows.
local function ontarget(name, method, test)
	return function(act)
		local found = component(act.target or act.invobject, name)
		if found and (test == nil or test(found)) then
			found[method](found, act.doer)
			return true
		end
	end
end

function fns.WALKTO()
	return true
end

function fns.LOOKAT(act)
	local inspectable = component(act.target or act.invobject, "inspectable")
	local text = inspectable and inspectable:GetDescription(act.doer)
	if text and act.doer.components.talker then
		act.doer.components.talker:Say(text, nil, inspectable.noanim)
	end
	return text ~= nil
end

function fns.HAUNT(act)
	local hauntable = component(act.target, "hauntable")
	if hauntable and not act.target:IsInLimbo() and not act.target:HasAnyTag("haunted", "catchable") then
		act.doer:PushEvent("haunt", { target = act.target })
		hauntable:DoHaunt(act.doer)
		return true
	end
end

function fns.EAT(act)
	local food, eater = act.target or act.invobject, act.doer.components.eater
	return eater and component(food, "edible") and eater:Eat(food, act.doer)
end

function fns.FEED(act)
	local eater = component(act.target, "eater")
	return eater and component(act.invobject, "edible") and eater:Eat(act.invobject, act.doer)
end

fns.FEEDPLAYER = fns.FEED

function fns.HEAL(act)
	local patient, healer = act.target or act.doer, component(act.invobject, "healer")
	local health = patient.components.health
	if healer and health and not health:IsDead() then
		return healer:Heal(patient, act.doer)
	end
end

fns.PICK = ontarget("pickable", "Pick", function(pickable) return pickable:CanBePicked() end)

function fns.HARVEST(act)
	for _, name in ipairs({ "crop", "harvestable", "stewer", "dryer" }) do
		local found = component(act.target, name)
		if found then
			return found:Harvest(act.doer)
		end
	end
end

function fns.FERTILIZE(act)
	local pickable, fertilizer = component(act.target, "pickable"), component(act.invobject, "fertilizer")
	local plant = component(act.target, "crop") or pickable and pickable:CanBeFertilized() and pickable
	if plant and fertilizer and plant:Fertilize(act.invobject, act.doer) then
		fertilizer:OnApplied(act.doer, act.target)
		return true
	end
end

function fns.COOK(act)
	local pot, cooker = component(act.target, "stewer"), component(act.target, "cooker")
	if pot and pot:CanCook() and not pot:IsCooking() then
		pot:StartCooking(act.doer)
		return true
	elseif cooker and act.invobject and cooker:CanCook(act.invobject, act.doer) then
		local inventory = act.doer.components.inventory
		local raw = inventory:RemoveItem(act.invobject)
		local cooked = cooker:CookItem(raw, act.doer)
		inventory:GiveItem(cooked or raw, nil, act.target:GetPosition())
		return cooked ~= nil
	end
end

function fns.DRY(act)
	local dryer = component(act.target, "dryer")
	return dryer and act.invobject and dryer:CanDry(act.invobject)
		and dryer:StartDrying(act.doer.components.inventory:RemoveItem(act.invobject))
end

function fns.LIGHT(act)
	local lighter = component(act.invobject, "lighter")
	if lighter and act.target then
		act.doer:PushEvent("onstartedfire", { target = act.target })
		lighter:Light(act.target, act.doer)
		return true
	end
end

function fns.EXTINGUISH(act)
	local burnable = component(act.target, "burnable")
	if burnable and burnable:IsBurning() then
		burnable:Extinguish()
		return true
	end
end

fns.SMOTHER = ontarget("burnable", "SmotherSmolder", function(burnable) return burnable:IsSmoldering() end)

function fns.ACTIVATE(act)
	local activatable = component(act.target, "activatable")
	if activatable == nil then
		return false
	end
	local success, reason = activatable:CanActivate(act.doer)
	if success then
		success, reason = activatable:DoActivate(act.doer)
		success = success ~= false
	end
	return success, reason
end

fns.TURNON = ontarget("machine", "TurnOn", function(machine) return not machine:IsOn() end)
fns.TURNOFF = ontarget("machine", "TurnOff", function(machine) return machine:IsOn() end)
fns.SLEEPIN = ontarget("sleepingbag", "DoSleep")
fns.JUMPIN = ontarget("teleporter", "Activate", function(teleporter) return teleporter:IsActive() end)

function fns.GOHOME(act)
	local home = component(act.target, "spawner") or component(act.target, "childspawner")
	if home then
		return home:GoHome(act.doer)
	elseif act.target then
		act.target:PushEvent("onwenthome", { doer = act.doer })
	end
	act.doer:Remove()
	return true
end

function fns.MOUNT(act)
	local rider = act.doer.components.rider
	if rider and act.target and not rider:IsRiding() then
		rider:Mount(act.target)
		return true
	end
end

function fns.DISMOUNT(act)
	local rider = act.doer.components.rider
	if rider and rider:IsRiding() then
		rider:Dismount()
		return true
	end
end

return fns
