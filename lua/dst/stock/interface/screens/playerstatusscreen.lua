local parts = require("widgets/support/parts")
local Panel = require("widgets/support/panel")

-- The list of players. Its rows are made when it comes up.
local PlayerStatusScreen = Class(Panel, function(self, owner)
	Panel._ctor(self, "PlayerStatusScreen", owner, CONTROL_SHOW_PLAYER_STATUS)
end)

function PlayerStatusScreen:OnBecomeActive()
	Panel.OnBecomeActive(self)
	self:DoInit(TheNet:GetClientTable())
end

function PlayerStatusScreen:GetDisplayName(client)
	return client.name or ""
end

function PlayerStatusScreen:DoInit(clients)
	self.player_widgets = {}
	for index, client in ipairs(clients) do
		local row = require("widgets/widget")("playerListing")
		row.userid = client.userid
		row.name = parts.text(row, UIFONT, 35, self:GetDisplayName(client))
		row.characterBadge = row:AddChild(require("widgets/playerbadge")(client.prefab, client.colour))
		parts.add(row, row, "imagebutton", "viewprofile mute kick ban useractions")
		self.player_widgets[index] = row
	end
	self.numPlayers = #clients
	self.scroll_list = self.scroll_list or self.root:AddChild(require("widgets/scrollablelist")({}, 380, 370, 60, 5))
	self.scroll_list:SetList(self.player_widgets)
end

return PlayerStatusScreen
