name = "Ironhide"
description = "Dummies have five times the health."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
