name = "Frost"
description = "Turrets chill what they hit."
author = "moonhook"
version = "1.0.0"
