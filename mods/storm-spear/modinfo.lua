name = "Storm Spear"
description = "Adds a craftable spear whose hits arc to a second monster."
author = "moonhook"
version = "1.0.0"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
