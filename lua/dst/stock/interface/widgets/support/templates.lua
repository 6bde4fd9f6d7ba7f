local parts = require("widgets/support/parts")
local ImageButton = require("widgets/imagebutton")
local Spinner = require("widgets/spinner")
local TextEdit = require("widgets/textedit")
local Widget = require("widgets/widget")

-- The templates that the old and the new style of menu have in common. Each style takes a copy.
local T = {}

function T.BackgroundTint(alpha, colour)
	local tint = Image("images/global.xml", "square.tex")
	colour = colour or { 0, 0, 0 }
	tint:SetScaleMode(SCALEMODE_FILLSCREEN)
	tint:SetTint(colour[1], colour[2], colour[3], alpha or 0.75)
	return tint
end

function T.ScreenRoot(name)
	local root = Widget(name or "root")
	root:SetHAnchor(ANCHOR_MIDDLE)
	root:SetVAnchor(ANCHOR_MIDDLE)
	root:SetScaleMode(SCALEMODE_PROPORTIONAL)
	return root
end

function T.StandardButton(onclick, text, size, icon)
	local button = ImageButton("images/global_redux.xml", "button_carny_long_normal.tex")
	button:SetOnClick(onclick)
	button:SetText(text)
	if size then
		button:ForceImageSize(size[1], size[2])
	end
	button.icon = icon and button:AddChild(Image(unpack(icon)))
	return button
end

function T.BackButton(onclick, text)
	return T.StandardButton(onclick, text or STRINGS.UI.HELP.BACK)
end

function T.IconButton(atlas, texture, label, beside, always, onclick, hover)
	local button = T.StandardButton(onclick, (beside or always) and label or nil, nil, { atlas, texture })
	if not (beside or always) then
		button:SetHoverText(label, hover)
	end
	return button
end

function T.StandardSingleLineTextEntry(text, width, height, font, size, prompt)
	local entry = Widget("singlelinetextentry")
	entry.textbox_bg = entry:AddChild(Image("images/global_redux.xml", "textbox3_gold_normal.tex"))
	entry.textbox = entry:AddChild(TextEdit(font or CHATFONT, size or 25, text))
	entry.textbox:SetRegionSize((width or 200) - 30, height or 40)
	entry.focus_forward = entry.textbox
	if prompt then
		entry.textbox:SetTextPrompt(prompt)
	end
	return entry
end

function T.StandardSpinner(options, width, height, font, size, onchanged, colour)
	local spinner = Spinner(options, width, height, { font = font or CHATFONT, size = size or 25 })
	spinner:SetTextColour(colour or UICOLOURS.GOLD)
	spinner:SetOnChangedFn(onchanged)
	return spinner
end

-- A row of a label and a control, which it keeps in `field`.
function T._Labelled(label, font, size, field, control)
	local row = Widget("label" .. field)
	row.label = parts.text(row, font or CHATFONT, size or 25, label)
	row[field] = row:AddChild(control)
	row.focus_forward = control
	return row
end

function T.LabelSpinner(label, options, _, width, height, _, font, size, _, onchanged, colour, tooltip)
	local spinner = T.StandardSpinner(options, width, height, font, size, onchanged, colour)
	local row = T._Labelled(label, font, size, "spinner", spinner)
	row.tooltip_text = tooltip
	return row
end

function T.LabelTextbox(label, text, _, width, height, _, font, size)
	local entry = T.StandardSingleLineTextEntry(text, width, height, font, size)
	entry.label = parts.text(entry, font or CHATFONT, size or 25, label)
	return entry
end

return T
