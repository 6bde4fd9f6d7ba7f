return require("stategraphs/player/graph")("wilson")
