return require("stategraphs/player/ghost")("wilsonghost_client")
