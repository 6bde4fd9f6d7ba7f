name = "Wide Grid"
description = "Doubles the spacing of whatever grid is on."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
