return require("stategraphs/player/ghost")("wilsonghost")
