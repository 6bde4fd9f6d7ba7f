local Widget = require("widgets/widget")

-- A frame that stretches. Its centre stands for all nine pieces.
local NineSlice = Class(Widget, function(self, atlas)
	Widget._ctor(self, "NineSlice")
	self.atlas = atlas
	self.mid_center = self:AddChild(Image(atlas, "center.tex"))
	self.elements = {}
end)

function NineSlice:SetSize(width, height)
	self.mid_center:SetSize(width, height)
end

function NineSlice:GetSize()
	return self.mid_center:GetSize()
end

function NineSlice:AddCrown(texture, _, _, x, y)
	local crown = self:AddChild(Image(self.atlas, texture))
	crown:SetPosition(x or 0, y)
	table.insert(self.elements, crown)
	return crown
end

NineSlice.AddTail = NineSlice.AddCrown

function NineSlice:SetTint(...)
	self.mid_center:SetTint(...)
	for _, element in ipairs(self.elements) do
		element:SetTint(...)
	end
end

return NineSlice
