-- An action's target and item may both be nil, and either may lack the component.
return function(inst, name)
	return inst and inst.components[name]
end
