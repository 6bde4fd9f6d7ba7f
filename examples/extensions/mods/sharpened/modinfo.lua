name = "Sharpened"
description = "Weapons deal 6 more damage."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
