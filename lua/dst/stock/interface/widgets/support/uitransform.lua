local methods = require("widgets/support/methods")

-- A widget's place in its parent: `inst.UITransform`. Siblings are drawn by rising `order`.
local UITransform = Class(function(self, widget)
	self.widget = widget
	self.x, self.y, self.z = 0, 0, 0
	self.sx, self.sy, self.sz = 1, 1, 1
	self.rotation = 0
	self.order = 0
end)

methods.setters(UITransform, {
	SetRotation = "rotation",
	SetHAnchor = "hanchor",
	SetVAnchor = "vanchor",
	SetScaleMode = "scalemode",
	SetMaxPropUpscale = "maxupscale",
})
methods.getters(UITransform, { GetRotation = "rotation" })
methods.listsetters(UITransform, { SetScissor = "scissor" })

function UITransform:SetPosition(x, y, z)
	self.x, self.y, self.z = x, y or 0, z or 0
end

function UITransform:GetLocalPosition()
	return self.x, self.y, self.z
end

function UITransform:SetScale(x, y, z)
	self.sx, self.sy, self.sz = x, y or x, z or x
end

function UITransform:GetScale()
	return self.sx, self.sy, self.sz
end

local function anchored(anchor, low, length)
	return anchor == ANCHOR_MIDDLE and length / 2 or anchor == low and 0 or length
end

-- In pixels from the screen's bottom left. An anchor counts from the screen, whatever the parent.
function UITransform:GetWorldPosition()
	local x, y, z = self.x, self.y, self.z
	local parent = self.widget.parent
	if parent then
		local origin, scale = parent:GetWorldPosition(), parent:GetScale()
		x, y, z = origin.x + x * scale.x, origin.y + y * scale.y, origin.z + z
	end
	local width, height = TheSim:GetScreenSize()
	return self.hanchor and anchored(self.hanchor, ANCHOR_LEFT, width) + self.x or x,
		self.vanchor and anchored(self.vanchor, ANCHOR_BOTTOM, height) + self.y or y,
		z
end

-- Goes past every sibling: in front for 1, behind for -1.
function UITransform:Restack(direction)
	local parent = self.widget.parent
	for sibling in pairs(parent and parent.children or {}) do
		local order = sibling.inst.UITransform.order
		if sibling ~= self.widget and order * direction >= self.order * direction then
			self.order = order + direction
		end
	end
end

return UITransform
