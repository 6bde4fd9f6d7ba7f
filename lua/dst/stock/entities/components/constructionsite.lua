-- Collects the ingredients that CONSTRUCTION_PLANS lists for its prefab.
local ConstructionSite = require("component")({ materials = {} }, {
	SetConstructionPrefab = "constructionprefab", SetOnConstructedFn = "onconstructedfn",
	SetOnStartConstructionFn = "onstartconstructionfn", SetOnStopConstructionFn = "onstopconstructionfn",
}, function(_, inst)
	inst:AddTag("constructionsite")
end)

function ConstructionSite:GetMaterialCount(prefab)
	return self.materials[prefab] and self.materials[prefab].amount or 0
end

-- Gives the number that it had no use for.
function ConstructionSite:AddMaterial(prefab, count)
	for _, ingredient in ipairs(CONSTRUCTION_PLANS[self.inst.prefab] or {}) do
		if ingredient.type == prefab then
			local total = self:GetMaterialCount(prefab) + count
			self.materials[prefab] = { amount = math.min(total, ingredient.amount) }
			return math.max(0, total - ingredient.amount)
		end
	end
	return count
end

function ConstructionSite:IsComplete()
	for _, ingredient in ipairs(CONSTRUCTION_PLANS[self.inst.prefab] or {}) do
		if self:GetMaterialCount(ingredient.type) < ingredient.amount then
			return false
		end
	end
	return true
end

function ConstructionSite:OnConstruct(doer, items)
	for _, item in ipairs(items) do
		local stack = item.components.stackable
		local left = self:AddMaterial(item.prefab, stack and stack:StackSize() or 1)
		if left == 0 then
			item:Remove()
		elseif stack then
			stack:SetStackSize(left)
		end
	end
	FunctionOrValue(self.onconstructedfn, self.inst, doer)
end

function ConstructionSite:OnSave()
	return { materials = self.materials }
end

function ConstructionSite:OnLoad(data)
	self.materials = deepcopy(data.materials or {})
end

return ConstructionSite
