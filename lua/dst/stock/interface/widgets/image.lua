local methods = require("widgets/support/methods")
local Widget = require("widgets/widget")

-- What an image shows: `inst.ImageWidget`. No texture is read, so each is 64 pixels square until it is resized.
local ImageWidget = Class(function(self)
	self.size = { 64, 64 }
end)

methods.setters(ImageWidget, {
	SetHAnchor = "hregpoint",
	SetVAnchor = "vregpoint",
	SetBlendMode = "blendmode",
	SetEffect = "effect",
	SetUVMode = "uvmode",
	SetRadiusForRayTraces = "radius",
	EnableEffectParams = "haseffectparams",
})
methods.listsetters(ImageWidget, {
	SetTexture = "texture",
	SetSize = "size",
	SetTint = "tint",
	SetUVScale = "uvscale",
	SetAlphaRange = "alpharange",
	SetEffectParams = "effectparams",
	SetEffectParams2 = "effectparams2",
})

function ImageWidget:GetSize()
	return self.size[1], self.size[2]
end

Image = Class(Widget, function(self, atlas, texture, fallback)
	Widget._ctor(self, "Image")
	self.inst.ImageWidget = ImageWidget()
	self.tint = { 1, 1, 1, 1 }
	if atlas and texture then
		self:SetTexture(atlas, texture, fallback)
	end
end)

methods.forward(Image, "ImageWidget", [[
	SetSize GetSize SetBlendMode SetEffect SetEffectParams SetEffectParams2 EnableEffectParams
	SetUVScale SetUVMode SetAlphaRange SetRadiusForRayTraces]])
methods.listsetters(Image, { SetMouseOverTexture = "mouseovertex", SetDisabledTexture = "disabledtex" })

function Image:SetTexture(atlas, texture)
	self.atlas, self.texture = atlas, texture
	self.inst.ImageWidget:SetTexture(atlas, texture)
end

function Image:SetTint(r, g, b, a)
	self.tint = { r, g, b, a }
	self.inst.ImageWidget:SetTint(r, g, b, a)
end

function Image:SetHRegPoint(anchor)
	self.inst.ImageWidget:SetHAnchor(anchor)
end

function Image:SetVRegPoint(anchor)
	self.inst.ImageWidget:SetVAnchor(anchor)
end

function Image:ScaleToSize(width, height)
	local ownwidth, ownheight = self:GetSize()
	self:SetScale(width / ownwidth, height / ownheight, 1)
end

Image.ScaleToSizeIgnoreParent = Image.ScaleToSize

function Image:GetScaledSize()
	local width, height = self:GetSize()
	local x, y = self:GetLooseScale()
	return width * x, height * y
end

return Image
