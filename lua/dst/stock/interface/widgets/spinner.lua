local methods = require("widgets/support/methods")
local ImageButton = require("widgets/imagebutton")
local Text = require("widgets/text")
local Widget = require("widgets/widget")

local function arrow(self, texture, method, x)
	local button = self:AddChild(ImageButton(self.atlas, texture))
	button:SetPosition(x, 0)
	button:SetOnClick(function()
		self[method](self)
	end)
	return button
end

-- Picks one of a list of { text, data }. Stepping reports a change; setting the selection does not.
local Spinner = Class(Widget, function(self, options, width, height, textinfo, editable, atlas, textures, lean)
	Widget._ctor(self, "SPINNER")
	textinfo = textinfo or {}
	self.width, self.height = width or 150, height or 40
	self.atlas, self.textures = atlas or "images/ui.xml", textures or {}
	self.editable, self.lean = editable, lean
	self.control_prev, self.control_next = CONTROL_PREVVALUE, CONTROL_NEXTVALUE
	self.background = self:AddChild(Image(self.atlas, "blank.tex"))
	self.fgimage = self:AddChild(Image())
	self.leftimage = arrow(self, "arrow_left.tex", "Prev", -self.width / 2)
	self.rightimage = arrow(self, "arrow_right.tex", "Next", self.width / 2)
	self.text = self:AddChild(Text(textinfo.font or BUTTONFONT, textinfo.size or 30))
	self.selectedIndex = 1
	self:SetOptions(options)
end)

methods.hooks(Spinner, "OnNext OnPrev UpdateBG Layout")
methods.setters(Spinner, { SetOnChangedFn = "onchangedfn", SetHasModification = "_modified" })
methods.getters(Spinner, { GetSelectedIndex = "selectedIndex" })

function Spinner:SetOptions(options)
	self.options = options or {}
	self:SetSelectedIndex(self.selectedIndex)
end

function Spinner:MinIndex()
	return 1
end

function Spinner:MaxIndex()
	return #self.options
end

function Spinner:GetSelected()
	return self.options[self.selectedIndex]
end

for name, field in pairs({ GetSelectedText = "text", GetSelectedData = "data", GetSelectedImage = "image" }) do
	Spinner[name] = function(self)
		return (self:GetSelected() or {})[field]
	end
end

function Spinner:SetSelectedIndex(index)
	self.selectedIndex = math.max(self:MinIndex(), math.min(self:MaxIndex(), index))
	self:UpdateText(self:GetSelectedText())
	self:UpdateState()
	self.updating = false
end

function Spinner:SetSelected(data)
	for index, option in pairs(self.options) do
		if option.data == data then
			return self:SetSelectedIndex(index)
		end
	end
end

local function step(self, by, hook)
	local low, high, index = self:MinIndex(), self:MaxIndex(), self.selectedIndex + by
	if self.enableWrap and high > low then
		index = low + (index - low) % (high - low + 1)
	end
	if self.enabled and index >= low and index <= high then
		local old = self:GetSelectedData()
		self[hook](self)
		self:SetSelectedIndex(index)
		self:Changed(old)
	end
end

function Spinner:Next()
	step(self, 1, "OnNext")
end

function Spinner:Prev()
	step(self, -1, "OnPrev")
end

function Spinner:Changed(old)
	if not self.updating then
		self:OnChanged(self:GetSelectedData(), old)
	end
end

function Spinner:OnChanged(data, old)
	if self.onchangedfn then
		self.onchangedfn(data, old)
	end
end

function Spinner:OnControl(control, down)
	if Widget.OnControl(self, control, down) then
		return true
	elseif down and (control == self.control_prev or control == self.control_next) then
		self[control == self.control_prev and "Prev" or "Next"](self)
		return true
	end
end

function Spinner:SetWrapEnabled(wraps)
	self.enableWrap = wraps
	self:UpdateState()
end

function Spinner:UpdateState()
	for button, last in pairs({ [self.leftimage] = self:MinIndex(), [self.rightimage] = self:MaxIndex() }) do
		button[(self.enableWrap or self.selectedIndex ~= last) and "Enable" or "Disable"](button)
	end
end

for name, method in pairs({
	UpdateText = "SetString",
	SetTextColour = "SetColour",
	SetTextSize = "SetSize",
	SetFont = "SetFont",
}) do
	Spinner[name] = function(self, ...)
		self.text[method](self.text, ...)
	end
end

function Spinner:EnablePendingModificationBackground()
	self.changed_image = self:AddChild(Image("images/global_redux.xml", "option_highlight.tex"))
	self.changed_image:Hide()
end

return Spinner
