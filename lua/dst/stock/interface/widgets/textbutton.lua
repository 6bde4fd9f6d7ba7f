local Button = require("widgets/button")

local TextButton = Class(Button, function(self)
	Button._ctor(self)
	self.image = self:AddChild(Image("images/ui.xml", "blank.tex"))
	self:SetFont(DEFAULTFONT)
	self:SetTextSize(30)
	self:SetTextColour(0.9, 0.8, 0.6, 1)
	self:SetTextFocusColour(1, 1, 1, 1)
end)

TextButton.SetColour = Button.SetTextColour
TextButton.SetOverColour = Button.SetTextFocusColour

function TextButton:GetSize()
	return self.text:GetRegionSize()
end

return TextButton
