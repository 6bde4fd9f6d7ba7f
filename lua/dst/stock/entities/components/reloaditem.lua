return require("component")({}, nil, function(_, inst)
	inst:AddTag("reloaditem_ammo")
end)
