local Panel = require("widgets/support/panel")

-- Names each of the gifts in `items`, which are { item = skin }.
local ThankYouPopup = Class(Panel, function(self, items)
	Panel._ctor(self, "ThankYouPopup", ThePlayer, CONTROL_ACCEPT)
	self.items, self.current_item = items, 1
	self.item_name = self.root:AddChild(require("widgets/text")(UIFONT, 40))
	self:OpenGift()
end)

function ThankYouPopup:SetSkinName()
	self.item_name:SetString(GetSkinName(self.items[self.current_item].item))
end

function ThankYouPopup:OpenGift()
	self:SetSkinName()
end

function ThankYouPopup:ChangeGift(step)
	self.current_item = math.clamp(self.current_item + step, 1, #self.items)
	self:OpenGift()
end

return ThankYouPopup
