max_line_length = 120
exclude_files = { "**/node_modules", "**/dist" }
self = false
unused_args = false

-- Files define globals for each other, and the runtime defines the rest. Reading an undeclared one raises at run time.
allow_defined_top = true
ignore = { "131", "11[23]/%u.*", "11[23]/net_.*", "11[23]/klei.*", "11[23]/.*resolvefilepath" }
read_globals = { "global", "hash", "drive", "env", "modname", "modinfo", "modimport" }

-- What the stock game adds: its lower-case helpers, and its extensions of Lua's libraries.
stds.stock = {
	read_globals = {
		"json", "bit", "distsq", "anglediff", "shallowcopy", "deepcopy", "subfmt", "weighted_random_choice",
		"shuffleArray", "shuffledKeys", "sorted_pairs", "ipairs_reverse", "checknumber", "checkstring", "checkentity",
		table = {
			fields = {
				"contains", "count", "getkeys", "invert", "reverse", "reverselookup", "removearrayvalue", "getfield", "setfield",
			},
		},
		math = { fields = { "clamp" } },
		string = { fields = { "split", "utf8len", "utf8sub" } },
	},
}
std = "lua51+stock"

-- One case a line.
files["tests/vm/dialect"] = { max_line_length = false, read_globals = { "try" } }
