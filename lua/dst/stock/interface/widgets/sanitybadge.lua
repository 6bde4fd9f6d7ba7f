return require("widgets/support/statusbadge")("status_sanity", "sanityarrow ghostanim")
