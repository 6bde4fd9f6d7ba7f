name = "Brutal"
description = "Every blow deals three times the damage."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
