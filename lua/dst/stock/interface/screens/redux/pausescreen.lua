local Menu = require("widgets/menu")
local Panel = require("widgets/support/panel")

local PauseScreen = Class(Panel, function(self)
	Panel._ctor(self, "PauseScreen", ThePlayer, CONTROL_PAUSE)
	self.proot = self.root
	self.bg = self.root:AddChild(require("widgets/redux/templates").CurlyWindow(200, 300, "Paused"))
	self.menu = self.root:AddChild(Menu(nil, -50))
	self.default_focus = self.menu:AddItem("Continue", function()
		self:unpause()
	end)
end)

function PauseScreen:unpause()
	self:Close()
	TheWorld:PushEvent("continuefrompause")
end

return PauseScreen
