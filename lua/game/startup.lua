-- Runs before any mod. All else in this folder loads when something asks for it.
require("util")
require("engine/extensions")
require("componentactions")
