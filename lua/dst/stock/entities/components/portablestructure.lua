local PortableStructure = require("component")({}, { SetOnDismantleFn = "ondismantlefn" })

function PortableStructure:Dismantle(doer)
	FunctionOrValue(self.ondismantlefn, self.inst, doer)
end

return PortableStructure
