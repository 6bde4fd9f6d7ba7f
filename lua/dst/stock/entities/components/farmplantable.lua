-- state only: It keeps the name of its `plant`. Nothing is sown.
return require("component")({})
