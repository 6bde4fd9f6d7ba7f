-- state only: A range indicator shows when `StartHelper` is called; placing something nearby does not call it.
local DeployHelper = require("component")({ recipefilters = {}, keyfilters = {} })

function DeployHelper:AddRecipeFilter(name)
	self.recipefilters[name] = true
end

function DeployHelper:AddKeyFilter(key)
	self.keyfilters[key] = true
end

function DeployHelper:StartHelper(recipe, placer)
	FunctionOrValue(self.onenablehelper, self.inst, true, recipe, placer)
end

function DeployHelper:StopHelper()
	FunctionOrValue(self.onenablehelper, self.inst, false)
end

return DeployHelper
