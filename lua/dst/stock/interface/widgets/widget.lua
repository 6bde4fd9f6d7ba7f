local methods = require("widgets/support/methods")
local UITransform = require("widgets/support/uitransform")

-- Whoever removes the entity, a reload included, takes the widget out of the tree.
local function onremove(inst)
	local widget = inst.widget
	widget:StopUpdating()
	widget:StopFollowMouse()
	widget:KillAllChildren()
	if widget.parent then
		widget.parent.children[widget] = nil
		widget.parent = nil
	end
end

local Widget = Class(function(self, name)
	self.name = name or "widget"
	self.children = {}
	self.enabled = true
	self.shown = true
	self.focus = false
	self.can_fade_alpha = true
	self.focus_flow = {}
	self.focus_flow_args = {}

	local inst = CreateEntity()
	self.inst = inst
	inst.widget = self
	inst.persists = false
	inst.UITransform = UITransform(self)
	inst.OnRemoveEntity = onremove
	inst.DoSimTaskInTime, inst.DoSimPeriodicTask = inst.DoTaskInTime, inst.DoPeriodicTask
	inst:AddTag("widget")
	inst:AddTag("UI")
	inst.entity:SetCanSleep(false)
end)

for _, part in ipairs({ "focus", "tweens" }) do
	for name, method in pairs(require("widgets/support/" .. part)) do
		Widget[name] = method
	end
end

methods.hooks(Widget, "OnShow OnHide OnEnable OnDisable OnGainFocus OnLoseFocus OnStopForceProcessTextInput")
methods.forward(Widget, "UITransform", [[
	SetRotation GetRotation SetHAnchor SetVAnchor SetScaleMode SetMaxPropUpscale SetScissor]])
methods.setters(Widget, {
	SetOnGainFocus = "ongainfocusfn",
	SetOnLoseFocus = "onlosefocusfn",
	SetTooltip = "tooltip",
	SetParentScrollList = "parent_scroll_list",
	SetCanFadeAlpha = "can_fade_alpha",
	SetFadeAlpha = "_fadealpha",
	SetClickable = "_clickable",
	UpdateWhilePaused = "_updateswhilepaused",
})
methods.listsetters(Widget, { SetTooltipColour = "tooltipcolour" })
methods.getters(Widget, { GetParent = "parent", GetChildren = "children" })

function Widget:__tostring()
	return tostring(self.name)
end

function Widget:AddChild(child)
	if type(child) ~= "table" or not child.inst then
		error("AddChild needs a widget, and got " .. type(child), 2)
	end
	child.inst.entity:SetParent(self.inst.entity)
	if child.parent then
		child.parent.children[child] = nil
	end
	self.children[child] = child
	child.parent = self
	return child
end

function Widget:RemoveChild(child)
	if child and self.children[child] then
		self.children[child] = nil
		child.parent = nil
		child.inst.entity:SetParent(nil)
	end
end

function Widget:KillAllChildren()
	for child in pairs(self.children) do
		self:RemoveChild(child)
		child:Kill()
	end
end

function Widget:Kill()
	self.inst:Remove()
end

function Widget:GetParentScreen()
	local parent = self.parent
	return parent and (parent.is_screen and parent or parent:GetParentScreen())
end

function Widget:Show()
	local washidden = not self.shown
	self.shown = true
	self.inst.entity:Show()
	self:OnShow(washidden)
end

function Widget:Hide()
	local wasshown = self.shown
	self.shown = false
	self.inst.entity:Hide()
	self:OnHide(wasshown)
end

function Widget:IsVisible()
	return self.shown and (not self.parent or self.parent:IsVisible())
end

function Widget:Enable()
	self.enabled = true
	self:OnEnable()
end

function Widget:Disable()
	self.enabled = false
	self:OnDisable()
end

function Widget:IsEnabled()
	return self.enabled and (not self.parent or self.parent:IsEnabled())
end

function Widget:IsEditing()
	for child in pairs(self.children) do
		if child:IsEditing() then
			return true
		end
	end
	return false
end

local function coordinates(x, y, z)
	if type(x) == "table" then
		return x.x, x.y, x.z
	end
	return x or error("expected a number or a Vector3, and got nil", 3), y, z
end

function Widget:SetPosition(x, y, z)
	self.inst.UITransform:SetPosition(coordinates(x, y, z))
end

function Widget:UpdatePosition(x, y)
	self:SetPosition(x, y)
end

function Widget:Nudge(offset)
	self:SetPosition(self:GetPosition() + offset)
end

function Widget:GetPositionXYZ()
	return self.inst.UITransform:GetLocalPosition()
end

function Widget:GetPosition()
	return Vector3(self:GetPositionXYZ())
end

Widget.GetLocalPosition = Widget.GetPosition

function Widget:GetWorldPosition()
	return Vector3(self.inst.UITransform:GetWorldPosition())
end

function Widget:SetScale(x, y, z)
	self.inst.UITransform:SetScale(coordinates(x, y, z))
end

function Widget:GetLooseScale()
	return self.inst.UITransform:GetScale()
end

-- With the scales of its ancestors.
function Widget:GetScale()
	local x, y, z = self:GetLooseScale()
	local outer = self.parent and self.parent:GetScale() or Vector3(1, 1, 1)
	return Vector3(x * outer.x, y * outer.y, z * outer.z)
end

Widget.GetWorldScale = Widget.GetScale

function Widget:MoveToFront()
	self.inst.UITransform:Restack(1)
end

function Widget:MoveToBack()
	self.inst.UITransform:Restack(-1)
end

function Widget:StartUpdating()
	TheFrontEnd:StartUpdatingWidget(self)
end

function Widget:StopUpdating()
	TheFrontEnd:StopUpdatingWidget(self)
end

function Widget:FollowMouse()
	if not self.followhandler then
		self.followhandler = TheInput:AddMoveHandler(function(x, y)
			self:UpdatePosition(x, y)
		end)
		self:SetPosition(TheInput:GetScreenPosition())
	end
end

function Widget:StopFollowMouse()
	if self.followhandler then
		self.followhandler:Remove()
		self.followhandler = nil
	end
end

function Widget:SetTooltipPos(x, y, z)
	self.tooltip_pos = x and Vector3(coordinates(x, y, z))
end

-- The innermost focused widget that has a tooltip decides.
local TOOLTIP = { GetTooltip = "tooltip", GetTooltipPos = "tooltip_pos", GetTooltipColour = "tooltipcolour" }
for name, field in pairs(TOOLTIP) do
	Widget[name] = function(self)
		local child = self:GetFocusChild()
		return child and child[name](child) or self.focus and self[field] or nil
	end
end

-- The text shows while the widget has focus.
function Widget:SetHoverText(text, options)
	if not text or text == "" then
		return
	elseif self.hovertext then
		return self.hovertext:SetString(text)
	end
	options = options or {}
	local root = self:AddChild(Widget("hovertext_root"))
	root:SetPosition(options.offset_x or 0, options.offset_y or 26)
	root:Hide()
	self.hovertext_root = root
	self.hovertext_bg = root:AddChild(Image("images/frontend.xml", "scribble_black.tex"))
	local Text = require("widgets/text")
	self.hovertext = root:AddChild(Text(options.font or NEWFONT_OUTLINE, options.font_size or 22, text, options.colour))
end

function Widget:ClearHoverText()
	if self.hovertext_root then
		self.hovertext_root:Kill()
		self.hovertext_root, self.hovertext, self.hovertext_bg = nil, nil, nil
	end
end

return Widget
