return { LayoutForDefinition = function(name) return deepcopy(require("map/layouts").Layouts[name]) end }
