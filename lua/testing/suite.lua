-- One test file in one world: collects its tests, and can then run one of them.
local spies = require("moonhook/testing/spies")

local LIBRARY = {
	luassert = require("moonhook/testing/assert"),
	["luassert/match"] = require("moonhook/testing/match"),
	["luassert/mock"] = spies.mock,
	["luassert/spy"] = spies.spy,
	["luassert/stub"] = spies.stub,
}
local FIXTURES = { "setup", "before_each", "after_each", "teardown" }
local SYNONYMS = {
	describe = { "context", "insulate", "expose" },
	it = { "test", "spec" },
	setup = { "before_all", "lazy_setup", "strict_setup" },
	teardown = { "after_all", "lazy_teardown", "strict_teardown" },
}

local function newblock(name, settings, parent)
	local block = { name = name, parent = parent, options = {}, seed = settings.seed or parent and parent.seed }
	for key in pairs(settings) do
		if key ~= "options" and key ~= "seed" then
			error(("'%s' is no setting; a mod's options go in { options = { ... } }"):format(tostring(key)), 0)
		end
	end
	for _, options in ipairs({ parent and parent.options or {}, settings.options }) do
		for key, value in pairs(options) do
			block.options[key] = value
		end
	end
	for _, kind in ipairs(FIXTURES) do
		block[kind] = {}
	end
	return block
end

-- The blocks around a test, from the file inwards.
local function ancestors(block)
	local list = block.parent and ancestors(block.parent) or {}
	list[#list + 1] = block.parent
	return list
end

local function needfunction(caller, fn)
	return type(fn) == "function" and fn or error(caller .. " needs a function", 0)
end

-- `host` has Load(path, env) for a file of the tests, FindHelper(name), Line(), Attempt(fn, during) and Skip().
return function(host, modname)
	local current = newblock(nil, {})
	local tests, helpers = {}, {}
	-- Set once a test runs.
	local cleanups

	local env = {
		assert = LIBRARY.luassert,
		match = LIBRARY["luassert/match"],
		spy = spies.spy,
		stub = spies.stub,
		mock = spies.mock,
		modname = modname,
		modenv = ModManager:GetMod(modname),
	}

	local function open(caller)
		return cleanups == nil and current or error(caller .. " cannot be called inside a test", 0)
	end

	-- The settings are optional, and come before the function.
	local function declare(caller, name, settings, fn)
		if type(settings) ~= "table" then
			settings, fn = {}, settings
		end
		if type(name) ~= "string" then
			error(caller .. " needs a name first", 0)
		end
		return newblock(name, settings, open(caller)), fn
	end

	function env.describe(...)
		local block, fn = declare("describe", ...)
		current = block
		needfunction("describe", fn)()
		current = block.parent
	end

	function env.it(...)
		local test, fn = declare("it", ...)
		test.fn, test.line = fn and needfunction("it", fn), host.Line()
		tests[#tests + 1] = test
	end

	function env.pending(name)
		if cleanups then
			host.Skip()
			error("the test is pending", 0)
		end
		env.it(name)
	end

	function env.finally(fn)
		table.insert(cleanups or error("finally can only be called inside a test", 0), 1, needfunction("finally", fn))
	end

	for _, kind in ipairs(FIXTURES) do
		env[kind] = function(fn)
			table.insert(open(kind)[kind], needfunction(kind, fn))
		end
	end

	for name, synonyms in pairs(SYNONYMS) do
		for _, synonym in ipairs(synonyms) do
			env[synonym] = env[name]
		end
	end

	function env.require(name)
		local module = name:gsub("%.", "/")
		local path = host.FindHelper(module)
		if path and helpers[path] == nil then
			helpers[path] = host.Load(path, env)(name) or true
		end
		return helpers[path] or LIBRARY[module] or require(name)
	end

	-- A test may make a global from inside a function, which the game's guard would refuse.
	local function setglobal(_, name, value)
		global(name)
		_G[name] = value
	end
	setmetatable(env, { __index = _G, __newindex = setglobal })

	local function attemptall(steps, during)
		for _, step in ipairs(steps) do
			if not host.Attempt(step, during) then
				return false
			end
		end
		return true
	end

	-- Runs `inside` within each block's fixtures. A block whose opening began is closed, whatever fails.
	local function within(blocks, depth, opening, closing, inside)
		local block = blocks[depth]
		if block == nil then
			return inside()
		end
		if attemptall(block[opening], opening) then
			within(blocks, depth + 1, opening, closing, inside)
		end
		for _, step in ipairs(block[closing]) do
			host.Attempt(step, closing)
		end
	end

	local suite = {}

	function suite.Collect(path)
		host.Load(path, env)()
		local list = {}
		for place, test in ipairs(tests) do
			local names = {}
			for _, block in ipairs(ancestors(test)) do
				names[#names + 1] = block.name
			end
			names[#names + 1] = test.name
			list[place] = { names = names, line = test.line, isPending = not test.fn, options = test.options, seed = test.seed }
		end
		return list
	end

	function suite.Run(place)
		local test = tests[place]
		local blocks = ancestors(test)
		cleanups = {}
		local function cleanup()
			while #cleanups > 0 do
				host.Attempt(table.remove(cleanups, 1), "finally")
			end
		end
		within(blocks, 1, "setup", "teardown", function()
			within(blocks, 1, "before_each", "after_each", function()
				host.Attempt(test.fn)
				cleanup()
			end)
		end)
		cleanup()
	end

	return suite
end
