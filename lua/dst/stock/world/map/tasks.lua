local definitions = require("map/definitions")

function AddTask(id, task)
	definitions.Add("Task", id, MergeMaps(task, { id = id }))
end

return {
	GetTaskByName = function(id) return definitions.Get("Task", id) end,
	GetAllTaskNames = function() return table.getkeys(definitions.Task) end,
}
