name = "Combo"
description = "Each hit in a row on one target deals half as much again."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
