local Drawable = require("component")({ candraw = true }, {
	SetCanDraw = "candraw", CanDraw = "candraw", SetOnDrawnFn = "ondrawnfn", GetImage = "imagename",
	GetAtlas = "atlasname", OnSave = "imagename atlasname",
})

function Drawable:OnDrawn(image, source, atlas)
	self.imagename, self.atlasname = image, atlas
	FunctionOrValue(self.ondrawnfn, self.inst, image, source, atlas)
end

return Drawable
