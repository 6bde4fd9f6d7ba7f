-- state only: The layouts of the screens on which signs are written are kept, and never shown.
local layouts = {}

return {
	AddLayout = function(name, layout) layouts[name] = layout end,
	GetLayout = function(name) return layouts[name] end,
}
