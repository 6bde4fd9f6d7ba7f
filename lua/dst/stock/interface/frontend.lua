local methods = require("widgets/support/methods")
local uihost = require("uihost")
local Widget = require("widgets/widget")

local FOCUS_MOVES = {
	[CONTROL_FOCUS_UP] = MOVE_UP,
	[CONTROL_FOCUS_DOWN] = MOVE_DOWN,
	[CONTROL_FOCUS_LEFT] = MOVE_LEFT,
	[CONTROL_FOCUS_RIGHT] = MOVE_RIGHT,
}

-- The keys that work a menu.
local MENU_KEYS = {
	[KEY_ESCAPE] = CONTROL_CANCEL,
	[KEY_ENTER] = CONTROL_ACCEPT,
	[KEY_UP] = CONTROL_FOCUS_UP,
	[KEY_DOWN] = CONTROL_FOCUS_DOWN,
	[KEY_LEFT] = CONTROL_FOCUS_LEFT,
	[KEY_RIGHT] = CONTROL_FOCUS_RIGHT,
}

-- The stack of screens. The top one gets input before the world does.
FrontEnd = Class(function(self)
	self.screenstack = {}
	self.updating_widgets = {}
	self.alpha, self.lastx, self.lasty = 0, 0, 0
	self.tracking_mouse = true
	self.screenroot = Widget("screenroot")
	self.overlayroot = Widget("overlayroot")
	self.screenroot.inst.entity:AddSoundEmitter()
end)

methods.setters(FrontEnd, { LockFocus = "focus_locked", SetFadeLevel = "alpha" })
methods.getters(FrontEnd, { GetFadeLevel = "alpha" })

function FrontEnd:GetSound()
	return self.screenroot.inst.SoundEmitter
end

function FrontEnd:GetHUDScale()
	return 0.75 + Profile:GetHUDSize() * 0.05
end

FrontEnd.GetProportionalHUDScale = FrontEnd.GetHUDScale
FrontEnd.GetCraftingMenuScale = FrontEnd.GetHUDScale

for name, state in pairs({
	HideTopFade = { "topFadeHidden", true },
	ShowTopFade = { "topFadeHidden", false },
	ShowConsoleLog = { "consolelogshown", true },
	HideConsoleLog = { "consolelogshown", false },
	StopTrackingMouse = { "tracking_mouse", false },
}) do
	FrontEnd[name] = function(self)
		self[state[1]] = state[2]
	end
end

function FrontEnd:GetActiveScreen()
	return self.screenstack[#self.screenstack]
end

function FrontEnd:GetScreenStackSize()
	return #self.screenstack
end

function FrontEnd:GetOpenScreenOfType(name)
	for index = #self.screenstack, 1, -1 do
		if self.screenstack[index].name == name then
			return self.screenstack[index]
		end
	end
end

local function indexof(self, screen)
	for index, other in ipairs(self.screenstack) do
		if other == screen then
			return index
		end
	end
end

function FrontEnd:IsScreenInStack(screen)
	return indexof(self, screen) ~= nil
end

-- A HUD that is not built yet has nothing to update, and takes no input.
local function livescreen(self)
	local screen = self:GetActiveScreen()
	return screen and rawget(screen, "inst") and screen
end

local function activate(self)
	local screen = livescreen(self)
	if screen then
		screen:SetFocus()
		screen:OnBecomeActive()
	end
end

local function releaseinput(self)
	self.focus_locked = false
	self:SetForceProcessTextInput(false, self.textProcessorWidget)
	self:Hover(nil)
end

function FrontEnd:InsertScreenAtIndex(screen, index)
	table.insert(self.screenstack, index, self.screenroot:AddChild(screen))
	uihost.ScreenPushed(tostring(screen.name))
end

function FrontEnd:InsertScreenUnderTop(screen)
	self:InsertScreenAtIndex(screen, math.max(1, #self.screenstack))
end

function FrontEnd:PushScreen(screen)
	if type(screen) ~= "table" or not screen.OnBecomeActive then
		error("PushScreen needs a Screen, and got " .. tostring(screen), 2)
	end
	local covered = livescreen(self)
	if covered then
		covered:OnBecomeInactive()
		covered:ClearFocus()
	end
	releaseinput(self)
	self:InsertScreenAtIndex(screen, #self.screenstack + 1)
	activate(self)
end

-- Closes that screen, or the top one.
function FrontEnd:PopScreen(screen)
	screen = screen or self:GetActiveScreen()
	local index = indexof(self, screen)
	if not index then
		return
	end
	local wasactive = index == #self.screenstack
	table.remove(self.screenstack, index)
	uihost.ScreenPopped(tostring(screen.name))
	if wasactive then
		releaseinput(self)
		screen:OnBecomeInactive()
	end
	screen:OnDestroy()
	self.screenroot:RemoveChild(screen)
	if wasactive then
		activate(self)
	end
end

function FrontEnd:ClearScreens()
	for _ = 1, #self.screenstack do
		self:PopScreen()
	end
end

function FrontEnd:Fade(direction, duration, ondone)
	self.screenroot.inst:DoStaticTaskInTime(duration or 0, function()
		self:SetFadeLevel(direction == FADE_IN and 0 or 1)
		if ondone then
			ondone()
		end
	end)
end

function FrontEnd:FadeToScreen(current, create, ondone)
	self:Fade(FADE_IN, SCREEN_FADE_TIME, function()
		local screen = create()
		self:PushScreen(screen)
		current:Hide()
		if ondone then
			ondone(screen)
		end
	end)
end

function FrontEnd:FadeBack(ondone)
	self:Fade(FADE_IN, SCREEN_FADE_TIME, function()
		self:PopScreen()
		local screen = livescreen(self)
		if screen then
			screen:Show()
		end
		if ondone then
			ondone()
		end
	end)
end

function FrontEnd:GetFocusWidget()
	local screen = livescreen(self)
	return screen and screen:GetDeepestFocus()
end

function FrontEnd:ClearFocus()
	local screen = livescreen(self)
	if screen then
		screen:SetFocus()
	end
end

-- Puts the cursor over a widget, or takes it off. Nothing is laid out in pixels, so the host or a test says which.
function FrontEnd:Hover(widget)
	local screen = widget and (widget.is_screen and widget or widget:GetParentScreen())
	if widget and not (widget:IsVisible() and screen == self:GetActiveScreen()) then
		error(('the widget "%s" is hidden, or not on the active screen'):format(tostring(widget)), 2)
	end
	self.hovered = widget
	uihost.SetHovered(widget and widget.inst)
	if widget and not self.focus_locked then
		widget:SetFocus()
	end
end

local function find(widget, label)
	if not widget.shown then
		return
	elseif widget.name == label or widget.string == label then
		return widget
	end
	for child in pairs(widget.children) do
		local found = find(child, label)
		if found then
			return found
		end
	end
end

-- A visible widget of the active screen with that name or text.
function FrontEnd:FindWidget(label)
	return find(self:GetActiveScreen(), label)
end

local function unhover(self)
	if self.hovered then
		self:Hover(nil)
		self:ClearFocus()
	end
end

function FrontEnd:SetForceProcessTextInput(takes, widget)
	local previous = self.textProcessorWidget
	if takes or previous == widget then
		self.textProcessorWidget = takes and widget or nil
		self.forceProcessText = self.textProcessorWidget ~= nil
		if previous and previous ~= self.textProcessorWidget then
			previous:OnStopForceProcessTextInput()
		end
	end
end

function FrontEnd:OnMouseMove(x, y)
	self.lastx, self.lasty = x, y
	unhover(self)
end

local function send(widget, event, ...)
	return widget and widget[event](widget, ...) and true or false
end

function FrontEnd:OnRawKey(key, down)
	local screen = livescreen(self)
	local taken = key ~= KEY_ESCAPE and send(self.textProcessorWidget, "OnRawKey", key, down)
		or send(screen, "OnRawKey", key, down) and not self.textProcessorWidget
	if not taken and MENU_KEYS[key] and screen and (screen.name ~= "HUD" or self.textProcessorWidget) then
		TheInput:OnControl(MENU_KEYS[key], down)
	end
end

function FrontEnd:OnTextInput(text)
	return send(self.textProcessorWidget or livescreen(self), "OnTextInput", text)
end

function FrontEnd:OnMouseButton(button, down, x, y)
	return send(livescreen(self), "OnMouseButton", button, down, x, y)
end

function FrontEnd:OnFocusMove(direction, down)
	return self.focus_locked or send(livescreen(self), "OnFocusMove", direction, down)
end

-- Widgets see the left button as CONTROL_ACCEPT, but only while the cursor is on one.
function FrontEnd:OnControl(control, down)
	self.isprimary = control == CONTROL_PRIMARY
	if self.isprimary and not self.hovered then
		self:SetForceProcessTextInput(false, self.textProcessorWidget)
		self:ClearFocus()
	end
	local taken = send(livescreen(self), "OnControl", self.isprimary and CONTROL_ACCEPT or control, down)
	self.isprimary = false
	return taken or FOCUS_MOVES[control] ~= nil and self:OnFocusMove(FOCUS_MOVES[control], down)
end

function FrontEnd:StartUpdatingWidget(widget)
	self.updating_widgets[widget] = true
end

function FrontEnd:StopUpdatingWidget(widget)
	self.updating_widgets[widget] = nil
end

local function update(widget, dt)
	if widget and widget.OnUpdate then
		uihost.Guard("an update of the widget " .. tostring(widget), function()
			widget:OnUpdate(dt)
		end)
	end
end

local function iskilled(screen)
	local inst = rawget(screen, "inst")
	return inst and not inst:IsValid()
end

-- Keeps the player's HUD at the bottom of the stack, in place of any earlier one.
function FrontEnd:_SeatHUD()
	local hud, stack = ThePlayer and ThePlayer.HUD, self.screenstack
	if hud and not iskilled(hud) and not indexof(self, hud) then
		if stack[1] and stack[1].name == "HUD" then
			table.remove(stack, 1)
		end
		table.insert(stack, 1, hud)
	end
end

function FrontEnd:Update(dt)
	self:_SeatHUD()
	-- A screen that was killed, as a reloaded mod's are, leaves the stack.
	for index = #self.screenstack, 1, -1 do
		local screen = self.screenstack[index]
		if screen and iskilled(screen) then
			self:PopScreen(screen)
		end
	end
	local screen = livescreen(self)
	if self.hovered and not (self.hovered.inst:IsValid() and self.hovered:IsVisible()) then
		unhover(self)
	end
	update(screen, dt)
	-- Widgets start and stop each other as they update.
	local due = {}
	for widget in pairs(self.updating_widgets) do
		due[#due + 1] = widget
	end
	for _, widget in ipairs(due) do
		if self.updating_widgets[widget] and widget.enabled and widget ~= screen then
			update(widget, dt)
		end
	end
end

TheFrontEnd = FrontEnd()
TheFrontEnd:_SeatHUD()

local function relay(method)
	return function(...)
		return TheFrontEnd[method](TheFrontEnd, ...)
	end
end

uihost.Intercept(relay("OnControl"))
uihost.EachFrame(relay("Update"))
TheInput:AddKeyHandler(relay("OnRawKey"))
TheInput:AddTextInputHandler(relay("OnTextInput"))
TheInput:AddMouseButtonHandler(relay("OnMouseButton"))
TheInput:AddMoveHandler(relay("OnMouseMove"))
