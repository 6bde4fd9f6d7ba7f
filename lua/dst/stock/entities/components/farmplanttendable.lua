local Tendable = require("component")({ tendable = true }, { SetTendable = "tendable" })

function Tendable:TendTo(doer)
	if self.tendable and self.ontendtofn and self.ontendtofn(self.inst, doer) then
		self.tendable = false
		return true
	end
end

return Tendable
