local parts = require("widgets/support/parts")
local ImageButton = require("widgets/imagebutton")
local InvSlot = require("widgets/invslot")
local Widget = require("widgets/widget")

-- The slots of an open container, and its button, as its `widget` table lays them out.
local ContainerWidget = Class(Widget, function(self, owner)
	Widget._ctor(self, "Container")
	self.owner, self.inv, self.isopen = owner, {}, false
	parts.add(self, self, "uianim", "bganim")
	parts.add(self, self, "image", "bgimage")
end)

local function listen(self, how)
	self.inst[how](self.inst, "itemget", self.onitemgetfn, self.container)
	self.inst[how](self.inst, "itemlose", self.onitemlosefn, self.container)
end

local function updatebutton(self)
	local valid = self.button and self.container.replica.container:GetWidget().buttoninfo.validfn
	if valid then
		self.button[valid(self.container) and "Enable" or "Disable"](self.button)
	end
end

function ContainerWidget:Open(container, doer)
	self:Close()
	local replica = container.replica.container
	local layout = replica:GetWidget() or {}
	self.container, self.isopen = container, true
	self:SetPosition(layout.pos or Vector3(0, 0, 0))
	if layout.animbank and layout.animbuild then
		self.bganim:GetAnimState():SetBank(layout.animbank)
		self.bganim:GetAnimState():SetBuild(layout.animbuild)
		self.bganim:GetAnimState():PlayAnimation("open")
	end
	for index, position in ipairs(layout.slotpos or {}) do
		local art = layout.slotbg and layout.slotbg[index] or {}
		local slot = InvSlot(index, art.atlas or HUD_ATLAS, art.image or "inv_slot.tex", self.owner, replica)
		self.inv[index] = self:AddChild(slot)
		slot:SetPosition(position)
	end
	local info = layout.buttoninfo
	if info then
		self.button = self:AddChild(ImageButton("images/ui.xml", "button_small.tex"))
		self.button:SetText(info.text)
		self.button:SetOnClick(info.fn and function()
			info.fn(container, doer)
		end)
	end
	self.onitemgetfn = function(_, data)
		self:OnItemGet(data)
	end
	self.onitemlosefn = function(_, data)
		self:OnItemLose(data)
	end
	listen(self, "ListenForEvent")
	self:Show()
	self:Refresh()
end

function ContainerWidget:Refresh()
	for index, slot in ipairs(self.inv) do
		slot:_ShowItem(self.container.replica.container:GetItemInSlot(index))
	end
	updatebutton(self)
end

ContainerWidget.OnItemGet, ContainerWidget.OnItemLose = ContainerWidget.Refresh, ContainerWidget.Refresh

function ContainerWidget:Close()
	if self.isopen then
		listen(self, "RemoveEventCallback")
		for _, slot in ipairs(self.inv) do
			slot:Kill()
		end
		if self.button then
			self.button:Kill()
		end
		self.inv, self.isopen, self.container, self.button = {}, false, nil, nil
		self:Hide()
	end
end

return ContainerWidget
