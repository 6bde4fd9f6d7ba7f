-- Shorthands for putting widgets together.
local parts = {}

function parts.show(widget, shown)
	if shown then
		widget:Show()
	else
		widget:Hide()
	end
end

-- Gives `owner` a field for each of the space-separated names: a new widget of that class, under `parent`.
function parts.add(owner, parent, module, names)
	local class = require("widgets/" .. module)
	for name in names:gmatch("%S+") do
		owner[name] = parent:AddChild(class())
		owner[name].name = name
	end
end

function parts.hidden(parent, child)
	parent:AddChild(child):Hide()
	return child
end

function parts.text(parent, font, size, text, colour)
	return parent:AddChild(require("widgets/text")(font, size, text, colour))
end

function parts.anim(parent, bank, animation)
	local anim = parent:AddChild(require("widgets/uianim")())
	anim:GetAnimState():SetBank(bank)
	anim:GetAnimState():SetBuild(bank)
	anim:GetAnimState():PlayAnimation(animation)
	return anim
end

-- Calls the widget's methods, as they are at the time, with the data of `source`'s events: { event = "Method" }.
function parts.listen(widget, source, events)
	for event, method in pairs(events) do
		widget.inst:ListenForEvent(event, function(_, data)
			widget[method](widget, data)
		end, source)
	end
end

return parts
