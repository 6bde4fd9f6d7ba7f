local Placer = require("components/placer")

-- GetPreciseGridPoint is TypeScript, and so is its caller. This hook comes between them.
AddHook(Placer, "GetPreciseGridPoint", function(next, self, geometry, spacing, kind, pt)
	return next(self, geometry, spacing * 2, kind, pt)
end)
