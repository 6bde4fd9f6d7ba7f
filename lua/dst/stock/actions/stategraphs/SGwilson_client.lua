-- A host predicts nothing, so no stock player runs this graph.
return require("stategraphs/player/graph")("wilson_client")
