local methods = require("widgets/support/methods")
local parts = require("widgets/support/parts")
local Button = require("widgets/button")

local ImageButton = Class(Button, function(self, ...)
	Button._ctor(self)
	self.image = self:AddChild(Image())
	self.image:MoveToBack()
	self.scale_on_focus = true
	self.move_on_click = true
	self.focus_scale = { 1.2, 1.2, 1.2 }
	self.normal_scale = { 1, 1, 1 }
	self:SetTextures(...)
end)

methods.setters(ImageButton, { SetFocusSound = "focus_sound" })
methods.listsetters(ImageButton, {
	SetImageNormalColour = "imagenormalcolour",
	SetImageFocusColour = "imagefocuscolour",
	SetImageDisabledColour = "imagedisabledcolour",
	SetImageSelectedColour = "imageselectedcolour",
	SetFocusScale = "focus_scale",
	SetNormalScale = "normal_scale",
}, "_RefreshLook")

function ImageButton:SetTextures(atlas, normal, focus, disabled, down, selected, scale, offset)
	self.atlas = atlas or "images/frontend.xml"
	self.image_normal = normal or "button_long.tex"
	self.image_focus = focus or self.image_normal
	self.image_disabled = disabled or self.image_normal
	self.image_down = down or self.image_focus
	self.image_selected = selected or self.image_disabled
	self.image_scale, self.image_offset = scale, offset
	if scale then
		self.image:SetScale(scale[1], scale[2])
	end
	if offset then
		self.image:SetPosition(offset[1], offset[2])
	end
	self:_RefreshLook()
end

function ImageButton:_RefreshLook()
	Button._RefreshLook(self)
	local look = self:_GetLook()
	self.image:SetTexture(self.atlas, self["image_" .. look])
	local tint = self["image" .. look .. "colour"]
	if tint then
		self.image:SetTint(unpack(tint))
	end
	if self.hover_overlay then
		parts.show(self.hover_overlay, self.focus)
	end
end

ImageButton._RefreshImageState = ImageButton._RefreshLook

function ImageButton:UseFocusOverlay(texture)
	self.hover_overlay = self.hover_overlay or self.image:AddChild(Image())
	self.hover_overlay:SetTexture(self.atlas, texture)
	self:_RefreshLook()
end

function ImageButton:ForceImageSize(width, height)
	self.size_x, self.size_y = width, height
	self.image:ScaleToSize(width, height)
end

function ImageButton:GetSize()
	return self.image:GetSize()
end

return ImageButton
