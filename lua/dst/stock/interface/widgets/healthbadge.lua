return require("widgets/support/statusbadge")("status_health", "sanityarrow effigyanim")
