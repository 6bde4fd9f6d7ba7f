-- By kind, then by component: functions that add to a list the actions that an entity offers.
local COMPONENT_ACTIONS = setmetatable({}, {
	__index = function(_, kind)
		return require("actions/offers")[kind]
	end,
})

-- The same, for each mod by its name.
local MOD_COMPONENT_ACTIONS = {}

local KINDS = { SCENE = true, USEITEM = true, POINT = true, EQUIPPED = true, INVENTORY = true, ISVALID = true }

function AddComponentAction(kind, component, fn, owner)
	if not KINDS[kind] or type(component) ~= "string" then
		error("expected SCENE, USEITEM, POINT, EQUIPPED, INVENTORY or ISVALID, and then a component's name", 2)
	end
	owner = owner or ""
	local kinds = MOD_COMPONENT_ACTIONS[owner] or {}
	MOD_COMPONENT_ACTIONS[owner] = kinds
	kinds[kind] = kinds[kind] or {}
	kinds[kind][component] = fn
end

local function collectorsof(inst, kind, stock, mods)
	local found, names = {}, inst:GetActionComponents()
	local function take(collectors)
		for _, name in ipairs(collectors and names or {}) do
			found[#found + 1] = collectors[name]
		end
	end
	take(stock[kind])
	for _, kinds in pairs(mods) do
		take(kinds[kind])
	end
	return found
end

-- Mods reach both tables as upvalues of this function, by name.
function EntityScript:CollectActions(kind, ...)
	for _, collect in ipairs(collectorsof(self, kind, COMPONENT_ACTIONS, MOD_COMPONENT_ACTIONS)) do
		collect(self, ...)
	end
end

function EntityScript:IsActionValid(action, right)
	if action.rmb and not right then
		return false
	end
	for _, accepts in ipairs(collectorsof(self, "ISVALID", COMPONENT_ACTIONS, MOD_COMPONENT_ACTIONS)) do
		if accepts(self, action, right) then
			return true
		end
	end
	return false
end
