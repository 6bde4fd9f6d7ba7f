try[[local a, b, c = 1, 2, 3 local function f() return c, print, a, b end
return debug.getupvalue(f, 1), debug.getupvalue(f, 2), debug.getinfo(f, "u").nups, debug.getupvalue(f, 4)]]
try[[local a = 1 local function f() return a end return debug.setupvalue(f, 1, 5), f(), a, debug.setupvalue(f, 0, 5)]]
try[[return debug.getupvalue(coroutine.wrap(function() end), 1), debug.getupvalue(("a"):gmatch("a"), 1)]]
try[[debug.getupvalue(nil, 1)]]
try[[local function f(p, ...) local q = 2
return debug.getlocal(1, 1), debug.getlocal(1, 2), debug.setlocal(1, 3, 9), q, (debug.getlocal(1, 50)) end return f(1)]]
try[[for i = 5, 5 do return debug.getlocal(1, 1), debug.getlocal(1, 2), debug.getlocal(1, 4) end]]
try[[debug.getlocal(50, 1)]]
try[[return debug.getlocal(0, 3), debug.getlocal(0, 2)]]
try[[local i = debug.getinfo(1) return i.source, i.short_src, i.what, i.currentline, i.linedefined, i.lastlinedefined]]
try[[local t = {}
function t.f()
	local i = debug.getinfo(1) return i.name, i.namewhat, i.what, i.linedefined, i.lastlinedefined, i.func == t.f
end
return unpack({ t.f() })]]
try[[local i = debug.getinfo(print) return i.what, i.source, i.short_src, i.currentline, i.name, i.namewhat, i.func == print]]
try[[local i = debug.getinfo(0) return i.name, i.what, i.func == debug.getinfo, debug.getinfo(100)]]
try[[local _, i = pcall(function() return (debug.getinfo(2)) end) return i.name, i.what, i.func == pcall]]
try[[local function f() return (debug.getinfo(2)) end local i = (function() return f() end)()
return i.what, i.short_src, i.func, i.name, i.currentline]]
try[[local lines = debug.getinfo(function()
	local _
	print()
end, "L").activelines return lines[1], lines[2], lines[3], lines[4] ]]
try[[debug.getinfo(1, "X")]]
try[[debug.getinfo({})]]
try[[local co = coroutine.create(function(a) local b = 2
	coroutine.yield() b.x = 1 end)
local fresh = debug.traceback(co) coroutine.resume(co, 1)
local waiting, name = debug.traceback(co, "waiting"), debug.getlocal(co, 1, 2) coroutine.resume(co)
return fresh, waiting, name, debug.traceback(co)]]
try[[local function deep(n) if n == 0 then error("bottom") end deep(n - 1) end
local co = coroutine.create(deep) coroutine.resume(co, 40) return debug.traceback(co)]]
try[[return coroutine.wrap(function() return xpcall(function() return (function() ("x"):rep() end)() end, debug.traceback) end)()]]
try[[return coroutine.wrap(function() return debug.traceback(1, 0), debug.traceback("m", 9), debug.traceback(nil), debug.traceback(true) end)()]]
try[[local seen = {}
local function f(n)
	for _ = 1, n do
		if n > 5
		then n = 0 end
	end
end
debug.sethook(function(_, line) seen[#seen + 1] = line end, "l") f(2)
debug.sethook() return unpack(seen)]]
try[[local seen = {} local function f() return math.abs(1) end local function g() return f() end
debug.sethook(function(event) seen[#seen + 1] = event .. " " .. debug.getinfo(2).what end, "cr")
g() debug.sethook() return unpack(seen)]]
try[[debug.sethook(function() debug.sethook() error("enough") end, "", 100) while true do end]]
try[[local co = coroutine.create(function() end) debug.sethook(co, print, "lc", 3)
local f, mask, count = debug.gethook(co) debug.sethook(co) return f == print, mask, count, debug.gethook()]]
try[[local e, co = {}, coroutine.create(function() end)
return debug.getfenv(debug.setfenv(co, e)) == e, debug.getfenv(print) == _G, debug.getfenv(1), pcall(debug.setfenv, 1, e)]]
try[[local m = { __metatable = 1 } return debug.getmetatable(setmetatable({}, m)) == m, debug.getregistry()._LOADED.io == io]]
