name = "Wind"
description = "A fan blows falling things aside, and they fall more slowly."
author = "moonhook"
version = "1.0.0"
