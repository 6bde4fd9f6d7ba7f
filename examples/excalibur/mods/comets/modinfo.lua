name = "Comets"
description = "Every other wave brings a comet, worth five stars. Your ship is faster, to catch it."
author = "moonhook"
version = "1.0.0"

configuration_options = {
	{
		name = "boost",
		label = "Ship's speed",
		default = 1.5,
		options = {
			{ description = "Normal", data = 1 },
			{ description = "Fast", data = 1.5 },
			{ description = "Double", data = 2 },
		},
	},
}
