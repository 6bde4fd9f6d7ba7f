return require("component")({}, { SetData = "build symbol is_skinned" })
