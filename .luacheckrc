std = "lua51"
max_line_length = 120
exclude_files = { "node_modules", "dist" }
self = false
unused_args = false

-- Files define globals for each other, and the runtime defines the rest. Reading an undeclared one raises at run time.
allow_defined_top = true
ignore = { "131", "11[23]/%u.*", "11[23]/net_.*", "11[23]/klei.*", "11[23]/.*resolvefilepath" }
read_globals = { "global", "hash", "drive", "env", "modname", "modinfo", "modimport" }
