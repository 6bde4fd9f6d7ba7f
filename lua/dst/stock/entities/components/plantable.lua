-- state only: It keeps its `product` and `growtime`. Nothing is sown.
return require("component")({ growtime = 120 })
