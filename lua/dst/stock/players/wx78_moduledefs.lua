-- state only: Mods' circuits, and the creatures that teach them, are kept. The game's own are absent.
local defs, scans = { module_definitions = {} }, {}
defs.scandata_definitions = scans

function defs.AddCreatureScanDataDefinition(prefab, module, maxdata)
	scans[prefab] = { module = module, maxdata = maxdata or 1 }
end

function defs.GetCreatureScanDataDefinition(prefab)
	return scans[prefab]
end

function defs.AddNewModuleDefinition(definition)
	defs.count = (defs.count or 0) + 1
	definition.module_netid = defs.count
	return defs.count
end

return defs
