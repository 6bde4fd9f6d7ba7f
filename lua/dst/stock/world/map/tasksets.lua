local definitions = require("map/definitions")

function AddTaskSet(id, tasks)
	definitions.Add("TaskSet", id, tasks)
end

return { GetGenTasks = function(id) return definitions.Get("TaskSet", id) end }
