local SavedRotation = require("component")({})

function SavedRotation:OnSave()
	return { rotation = self.inst.Transform:GetRotation() }
end

function SavedRotation:OnLoad(data)
	self.inst.Transform:SetRotation(data.rotation or 0)
end

return SavedRotation
