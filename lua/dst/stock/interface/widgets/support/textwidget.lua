local methods = require("widgets/support/methods")
local uihost = require("uihost")

-- What a text shows: `inst.TextWidget`. No font is read, so every character counts as 0.4 of the size wide.
local TextWidget = Class(function(self, inst)
	self.inst = inst
	self.text = ""
end)

methods.setters(TextWidget, {
	SetFont = "font",
	SetSize = "size",
	SetHAnchor = "halign",
	SetVAnchor = "valign",
	SetHorizontalSqueeze = "squeeze",
	EnableWordWrap = "wordwrap",
	EnableWhitespaceWrap = "whitespacewrap",
	ShowEditCursor = "showcursor",
	EnableScrollEditWindow = "scrolls",
})
methods.listsetters(TextWidget, { SetColour = "colour", SetEditCursorColour = "cursor", SetRegionSize = "region" })
methods.getters(TextWidget, { GetString = "text" })

-- One character of UTF-8.
TextWidget.CHARACTER = "[^\128-\191][\128-\191]*"

function TextWidget:SetString(text)
	if text ~= self.text then
		self.text = text
		uihost.TextChanged(self.inst, text)
	end
end

function TextWidget:GetCharacterWidth()
	return (self.size or 0) * 0.4
end

function TextWidget:ResetRegionSize()
	self.region = nil
end

function TextWidget:GetRegionSize()
	if self.region then
		return self.region[1], self.region[2]
	end
	local longest, lines = 0, 0
	for line in (self.text .. "\n"):gmatch("(.-)\n") do
		longest, lines = math.max(longest, select(2, line:gsub(self.CHARACTER, ""))), lines + 1
	end
	return longest * self:GetCharacterWidth(), lines * (self.size or 0)
end

return TextWidget
