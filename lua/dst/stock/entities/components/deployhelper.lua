-- Shows a range indicator while the player places something nearby.
local LINGERING_FRAMES = 2

local DeployHelper = Class(function(self, inst)
	self.inst = inst
	inst:AddTag("deployhelper")
end)

function DeployHelper:AddRecipeFilter(name)
	self.recipefilters = self.recipefilters or {}
	self.recipefilters[name] = true
end

function DeployHelper:AddKeyFilter(key)
	self.keyfilters = self.keyfilters or {}
	self.keyfilters[key] = true
end

-- A preview calls this in every frame, and the indicator goes soon after the calls stop.
function DeployHelper:StartHelper(recipe, placer)
	if not self.delay then
		if self.canenablehelper and not self.canenablehelper(self.inst) then
			return
		end
		self.inst:StartWallUpdatingComponent(self)
		FunctionOrValue(self.onenablehelper, self.inst, true, recipe, placer)
	end
	self.delay = LINGERING_FRAMES
	FunctionOrValue(self.onstarthelper, self.inst, recipe, placer)
end

function DeployHelper:StopHelper()
	if self.delay then
		self.delay = nil
		self.inst:StopWallUpdatingComponent(self)
		FunctionOrValue(self.onenablehelper, self.inst, false)
	end
end

function DeployHelper:OnWallUpdate()
	if self.delay > 1 then
		self.delay = self.delay - 1
	else
		self:StopHelper()
	end
end

function DeployHelper:OnRemoveFromEntity()
	self:StopHelper()
	self.inst:RemoveTag("deployhelper")
end

function TriggerDeployHelpers(x, y, z, range, recipe, placer)
	local name, key = recipe and recipe.name, placer and placer.deployhelper_key
	for _, inst in ipairs(TheSim:FindEntities(x, y, z, range, { "deployhelper" })) do
		local helper = inst.components.deployhelper
		local recipes, keys = helper.recipefilters, helper.keyfilters
		if not (recipes or keys) or recipes and recipes[name] or keys and keys[key] then
			helper:StartHelper(name, placer)
		end
	end
end

return DeployHelper
