local support = {}

-- A class of leaf node. Its constructor takes the entity, and stores the other arguments under these names.
function support.leaf(name, ...)
	local fields = { ... }
	return Class(BehaviourNode, function(self, inst, ...)
		BehaviourNode._ctor(self, name)
		self.inst = inst
		for index, field in ipairs(fields) do
			self[field] = select(index, ...)
		end
	end)
end

function support.isalive(inst)
	return inst ~= nil and inst:IsValid() and not (inst.components.health and inst.components.health:IsDead())
end

-- Ends the node's run, and stops the entity where it is.
function support.halt(self, status)
	self.status = status
	if self.inst.components.locomotor then
		self.inst.components.locomotor:Stop()
	end
end

return support
