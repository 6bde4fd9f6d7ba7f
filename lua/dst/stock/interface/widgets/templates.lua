local NineSlice = require("widgets/nineslice")

local T = shallowcopy(require("widgets/support/templates"))

function T.CurlyWindow(width, height)
	local window = NineSlice("images/fepanels.xml")
	window:SetSize(width or 200, height or 200)
	return window
end

function T.CenterPanel()
	return T.CurlyWindow(520, 540)
end

function T.Button(text, onclick)
	return T.StandardButton(onclick, text)
end

function T.SmallButton(text, _, _, onclick)
	return T.StandardButton(onclick, text)
end

function T.InvisibleButton(width, height, onclick, onfocus)
	local button = T.StandardButton(onclick, nil, { width, height })
	button:SetOnGainFocus(onfocus)
	return button
end

function T.LabelButton(label, text, _, _, _, _, font, size)
	return T._Labelled(label, font, size, "button", T.Button(text))
end

return T
