local Menu = require("widgets/menu")
local Panel = require("widgets/support/panel")
local Spinner = require("widgets/spinner")

local function addoption(self, option)
	local choices, row = {}, { name = option.name, default = option.default, value = option.saved }
	if row.value == nil then
		row.value = row.default
	end
	for i, choice in ipairs(option.options) do
		choices[i] = { text = choice.description, data = choice.data }
	end
	row.spinner = self.root:AddChild(Spinner(choices))
	row.spinner.name = option.label or option.name
	row.spinner:SetSelected(row.value)
	row.spinner:SetOnChangedFn(function(value)
		row.value = value
		self:MakeDirty()
	end)
	table.insert(self.options, row)
end

-- A spinner for each of a mod's options.
local ModConfigurationScreen = Class(Panel, function(self, modname, client_config)
	Panel._ctor(self, "ModConfigurationScreen", ThePlayer, CONTROL_CANCEL)
	self.modname, self.client_config, self.options = modname, client_config, {}
	self.config = KnownModIndex:LoadModConfigurationOptions(modname, client_config)
	for _, option in ipairs(self.config or {}) do
		if option.name and option.options and #option.options > 1 then
			addoption(self, option)
		end
	end
	self.menu = self.root:AddChild(Menu(nil, -50))
	self.default_focus = self.menu:AddItem("Apply", function() self:Apply() end)
	self.menu:AddItem("Back", function() self:Close() end)
end)

function ModConfigurationScreen:MakeDirty(dirty)
	self.dirty = dirty ~= false
end

function ModConfigurationScreen:IsDirty()
	return self.dirty == true
end

function ModConfigurationScreen:CollectSettings()
	local settings = {}
	for i, row in ipairs(self.options) do
		settings[i] = { name = row.name, default = row.default, saved = row.value }
	end
	return settings
end

function ModConfigurationScreen:Apply()
	KnownModIndex:SaveConfigurationOptions(function() self:Close() end, self.modname, self:CollectSettings(),
		self.client_config)
end

return ModConfigurationScreen
