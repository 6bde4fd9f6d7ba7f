-- state only: The world settings that mods add to the menu are kept, by category, in `groups`.
local customize = { groups = {} }

local CHOICES = {
	frequency_descriptions = "never rare default often always",
	worldgen_frequency_descriptions = "never rare uncommon default often mostly always insane",
	speed_descriptions = "never veryslow slow default fast veryfast",
	yesno_descriptions = "never default",
	enableddisabled_descriptions = "none always",
}

local function group(category, name)
	local groups = customize.groups[category] or {}
	customize.groups[category] = groups
	groups[name] = groups[name] or { items = {} }
	return groups[name]
end

function customize.AddCustomizeGroup(_modname, category, name, text, desc, atlas, order)
	shallowcopy({ text = text, desc = desc, atlas = atlas, order = order }, group(category, name))
end

function customize.RemoveCustomizeGroup(_modname, category, name)
	(customize.groups[category] or {})[name] = nil
end

function customize.AddCustomizeItem(_modname, category, groupname, name, settings)
	group(category, groupname).items[name] = settings
end

function customize.RemoveCustomizeItem(_modname, category, name)
	for _, holder in pairs(customize.groups[category] or {}) do
		holder.items[name] = nil
	end
end

function customize.GetDescription(id)
	local options = CHOICES[id] and CHOICES[id]:split(" ")
	for i, data in ipairs(options or {}) do
		options[i] = { text = FirstToUpper(data), data = data }
	end
	return options
end

return customize
