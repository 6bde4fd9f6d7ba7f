-- A pet keeps to its owner's heels as Chester does. It is a class of its own, so that hooks tell the two apart.
local ChesterBrain = require("brains/chesterbrain")

return Class(ChesterBrain, ChesterBrain._ctor)
