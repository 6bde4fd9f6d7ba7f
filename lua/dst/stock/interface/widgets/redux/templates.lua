local parts = require("widgets/support/parts")
local Grid = require("widgets/grid")
local Menu = require("widgets/menu")
local NineSlice = require("widgets/nineslice")
local NumericSpinner = require("widgets/numericspinner")
local Text = require("widgets/text")
local TrueScrollList = require("widgets/truescrolllist")

local T = shallowcopy(require("widgets/support/templates"))
T.old = require("widgets/templates")
T.PlainBackground = T.BackgroundTint
T.BrightMenuBackground = T.BackgroundTint
T.StandardMenu = Menu

function T.RectangleWindow(width, height, title, buttons, spacing, body)
	local window = NineSlice("images/dialogrect_9slice.xml")
	window:SetSize(width or 200, height or 200)
	window.top = window:AddCrown("crown-top-fg.tex")
	window.bottom = window:AddTail("crown-bottom-fg.tex")
	window.title = title and parts.text(window.top, HEADERFONT, 40, title)
	window.body = body and parts.text(window, CHATFONT, 28, body)
	window.actions = buttons and window.bottom:AddChild(Menu(buttons, spacing or 230, true))
	window.focus_forward = window.actions
	window.SetBackgroundTint = window.SetTint
	window.InsertWidget = window.AddChild
	return window
end

T.CurlyWindow = T.RectangleWindow

function T.ScreenTitle(title)
	return Text(HEADERFONT, 28, title)
end

function T.ScreenTooltip()
	return Text(NEWFONT, 25)
end

function T.MenuButton(text, onclick, hint, tooltip)
	local button = T.StandardButton(onclick, text)
	button:SetOnGainFocus(tooltip and function()
		tooltip:SetString(hint)
	end)
	return button
end

function T.ListItemBackground(width, height, onclick)
	return T.StandardButton(onclick, nil, { width, height })
end

T.ListItemBackground_Static = T.ListItemBackground

-- `onclick` returns whether the box is checked now.
function T.StandardCheckbox(onclick, size, checked, help, hover)
	local box = T.StandardButton(nil, nil, { size or 40, size or 40 })
	local function show(on)
		box:SetTextures("images/global_redux.xml", on and "checkbox_normal_check.tex" or "checkbox_normal.tex")
	end
	box:SetOnClick(function()
		show(onclick())
	end)
	box:SetHelpTextMessage(help)
	box:SetHoverText(hover and hover.text, hover)
	show(checked)
	return box
end

-- `onclick` gets the box, and sets its `checked`.
function T.LabelCheckbox(onclick, checked, text)
	local box = T.StandardButton(nil, text)
	function box.Refresh()
		box:SetTextures("images/ui.xml", box.checked and "checkbox_on.tex" or "checkbox_off.tex")
	end
	box:SetOnClick(function()
		onclick(box)
	end)
	box.checked = checked
	box:Refresh()
	return box
end

function T.OptionsLabelCheckbox(onclick, label, checked, _, _, _, boxsize, _, font, size)
	return T._Labelled(label, font, size, "button", T.StandardCheckbox(onclick, boxsize, checked))
end

function T.LabelButton(onclick, label, text, _, _, _, _, font, size)
	return T._Labelled(label, font, size, "button", T.StandardButton(onclick, text))
end

function T.StandardNumericSpinner(min, max, width, height, font, size)
	return NumericSpinner(min, max, width, height, { font = font, size = size })
end

function T.LabelNumericSpinner(label, min, max, _, width, height, _, font, size)
	return T._Labelled(label, font, size, "spinner", T.StandardNumericSpinner(min, max, width, height, font, size))
end

-- Returns a screen's OnControl and GetHelpText for these buttons. Cancel presses the last one.
function T.ControllerFunctionsFromButtons(buttons)
	buttons = buttons or {}
	local function oncontrol(control, down)
		for index, button in ipairs(buttons) do
			if not down and control == (button.controller_control or index == #buttons and CONTROL_CANCEL) then
				button.cb()
				return true
			end
		end
		return false
	end
	return oncontrol, function()
		return buttons[1] and buttons[#buttons].text or ""
	end
end

function T.ScrollingGrid(items, options)
	local columns, rows = options.num_columns, options.num_visible_rows
	local width, height = options.widget_width, options.widget_height
	local function create(context, parent, list)
		local widgets = {}
		-- Two more rows than are in view, for those that are partly scrolled in.
		for index = 1, columns * (math.ceil(rows) + 2) do
			widgets[index] = options.item_ctor_fn(context, index, list)
		end
		parent.grid = parent:AddChild(Grid())
		parent.grid:FillGrid(columns, width, height, widgets)
		return widgets, columns, height, rows
	end
	local list = TrueScrollList(options.scroll_context, create, options.apply_fn, 0, 0, width * columns, height * rows)
	list:SetItemsData(items)
	return list
end

return T
