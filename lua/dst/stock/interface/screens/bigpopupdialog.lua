local Dialog = require("screens/popupdialog")

return Class(Dialog, Dialog._ctor)
