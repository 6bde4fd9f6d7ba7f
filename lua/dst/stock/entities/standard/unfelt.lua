-- Mods may require standard/traits by this name too.
return require("standard/traits")
