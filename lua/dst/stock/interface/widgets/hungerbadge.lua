return require("widgets/support/statusbadge")("status_hunger", "hungerarrow")
