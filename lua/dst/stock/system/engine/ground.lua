-- state only: `TheWorld.Pathfinder` keeps its walls, but every way counts as clear. No web creeps over the ground.
local objects = require("engine/objects")

local Pathfinder = objects.Answers({ IsClear = true })

local function cell(x, z)
	return math.floor(x) .. " " .. math.floor(z)
end

function Pathfinder:AddWall(x, _y, z)
	self.requests[cell(x, z)] = true
end

function Pathfinder:RemoveWall(x, _y, z)
	self.requests[cell(x, z)] = nil
end

function Pathfinder:HasWall(x, _y, z)
	return self.requests[cell(x, z)] == true
end

return function()
	return objects.New(Pathfinder), objects.New(objects.Answers({ OnCreep = false }))
end
