local parts = require("widgets/support/parts")
local Widget = require("widgets/widget")

-- The text at the cursor: the tooltip of the widget under it, or else what each mouse button would do.
local HoverText = Class(Widget, function(self, owner)
	Widget._ctor(self, "HoverText")
	self.owner, self.isFE = owner, false
	self.default_text_pos = Vector3(0, 40, 0)
	self.text = parts.text(self, UIFONT, 30)
	self.secondarytext = parts.text(self, UIFONT, 30)
	self:FollowMouse()
	self:StartUpdating()
end)

local function describe(owner)
	local controller = owner.components.playercontroller
	if TheInput:GetHUDEntityUnderMouse() or not controller then
		return owner.HUD.controls:GetTooltip()
	end
	local left, right = controller:GetLeftMouseAction(), controller:GetRightMouseAction()
	local name = left and left.target and left.target ~= owner and left.target:GetDisplayName()
	-- Bare ground has no text, though a click would walk there.
	local shown = left and (left.target or left.action ~= ACTIONS.WALKTO)
	return shown and left:GetActionString() .. (name and " " .. name or "") or nil,
		right and STRINGS.RMB .. ": " .. right:GetActionString()
end

local function show(label, text)
	parts.show(label, text)
	if text then
		label:SetString(text)
	end
end

function HoverText:OnUpdate()
	self.str, self.secondarystr = describe(self.owner)
	show(self.text, self.str)
	show(self.secondarytext, self.secondarystr)
end

return HoverText
