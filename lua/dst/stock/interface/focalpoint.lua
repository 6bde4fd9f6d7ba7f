-- Where the camera looks: mods play sounds on it that have no place in the world.
TheFocalPoint = CreateEntity()
TheFocalPoint.persists = false
TheFocalPoint.entity:AddTransform()
TheFocalPoint.entity:AddSoundEmitter()
TheFocalPoint.entity:SetParent(ThePlayer and ThePlayer.entity)
TheFocalPoint:AddTag("CLASSIFIED")
