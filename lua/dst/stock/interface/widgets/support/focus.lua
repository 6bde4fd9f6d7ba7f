local parts = require("widgets/support/parts")

-- The part of Widget that holds focus and routes input. Focus is a path from the screen down to one widget.
local Focus = {}

local function announce(widget, method, callback)
	local hover = widget.hovertext_root
	if hover then
		parts.show(hover, widget.focus)
	end
	if widget[method] then
		widget[method](widget)
	end
	if widget[callback] then
		widget[callback]()
	end
end

local function take(widget)
	if not widget.focus then
		widget.focus = true
		announce(widget, "OnGainFocus", "ongainfocusfn")
		if widget.parent then
			widget.parent:SetFocusFromChild(widget)
		end
	end
end

local function clearchildren(widget, spared)
	for child in pairs(widget.children) do
		if child ~= spared and child.focus then
			child:ClearFocus()
		end
	end
end

function Focus:SetFocus()
	local forward = self.focus_forward
	if type(forward) == "function" then
		forward = forward()
	end
	if forward then
		return forward:SetFocus()
	end
	take(self)
	clearchildren(self)
end

function Focus:SetFocusFromChild(child)
	clearchildren(self, child)
	take(self)
end

function Focus:ClearFocus()
	if self.focus then
		self.focus = false
		announce(self, "OnLoseFocus", "onlosefocusfn")
		clearchildren(self)
	end
end

function Focus:GetFocusChild()
	if self.focus then
		for child in pairs(self.children) do
			if child.focus then
				return child
			end
		end
	end
end

function Focus:GetDeepestFocus()
	local child = self:GetFocusChild()
	return child and child:GetDeepestFocus() or self.focus and self or nil
end

function Focus:IsDeepestFocus()
	return self:GetDeepestFocus() == self
end

-- `target` is a widget, or a function that picks one from the further arguments.
function Focus:SetFocusChangeDir(direction, target, ...)
	self.focus_flow[direction] = target
	self.focus_flow_args[direction] = { ... }
end

function Focus:ClearFocusDirs()
	self.focus_flow, self.focus_flow_args = {}, {}
end

local function passdown(widget, event, ...)
	local child = widget:GetFocusChild()
	return child and child[event](child, ...) and true or false
end

for _, event in ipairs({ "OnControl", "OnRawKey", "OnTextInput", "OnMouseButton" }) do
	Focus[event] = function(self, ...)
		return passdown(self, event, ...)
	end
end

function Focus:OnFocusMove(direction, down)
	if passdown(self, "OnFocusMove", direction, down) then
		return true
	end
	local target = self.focus and down and self.focus_flow[direction]
	if type(target) == "function" then
		target = target(unpack(self.focus_flow_args[direction] or {}))
	end
	if target and target:IsVisible() and target.enabled then
		target:SetFocus()
		return true
	end
	return false
end

return Focus
