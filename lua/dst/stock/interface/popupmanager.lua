PopupManagerWidget = Class(function(self, data)
	self.fn = data and data.fn or function() end
	self.validaterpcfn = data and data.validaterpcfn or function() return true end
end)

function PopupManagerWidget:Close(inst, ...)
	inst:PushEvent("ms_closepopup", { popup = self, args = { ... } })
end

function PopupManagerWidget:SendMessageToServer(inst, ...)
	inst:PushEvent("ms_popupmessage", { popup = self, args = { ... } })
end

function PopupManagerWidget:SendMessageToClient(inst, ...)
	inst:PushEvent("client_popupmessage", { popup = self, args = { ... } })
end

POPUPS = {}
MOD_POPUPS_BY_POPUP_CODE = {}

for code, id in ipairs({ "GIFTITEM", "WARDROBE", "GROOMER", "COOKBOOK", "PLANTREGISTRY", "PLAYERINFO", "SCRAPBOOK" }) do
	POPUPS[id] = PopupManagerWidget()
	POPUPS[id].id, POPUPS[id].code = id, code
end
