name = "Regrowth"
description = "Dummies heal to the full, a moment after each blow."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
