-- Code that runs long enough to be translated, and then meets what the translation did not expect.
local function late(f, usual, ...) for _ = 1, 300 do f(unpack(usual)) end print(pcall(f, ...)) print(pcall(f, unpack(usual))) end
local adder = setmetatable({}, { __add = function() return "added" end, __lt = function() return true end, __unm = function() return "negated" end })
late(function(a, b) local c = a * 2 return c + b, -b end, { 1, 2 }, "4", adder)
late(function(a, b) return a + b.x end, { 1, { x = 2 } }, 1, {})
late(function(a, b) if a < b then return "less" end return "not less" end, { 1, 2 }, "b", "a")
late(function(a, b) return a < b end, { 1, 2 }, adder, adder)
late(function(a, b) return a <= b end, { 1, 2 }, 1, nil)
late(function(from, to) local n = 0 for i = from, to do n = n + i end return n end, { 1, 3 }, "2", "4")
late(function(from) for _ = from, 2 do end end, { 1 }, {})
late(function(f, x) return f(x) + 1, f(x) end, { math.floor, 1.5 }, math.ceil, 1.5)
late(function(x) return math.floor(x) end, { 1.5 }, "2.5")
late(function(x) return (math.sqrt(x)) end, { 4 }, nil)
late(function(x, y) return math.min(x, y), math.max(x, y) end, { 1, 2 }, 1, 0 / 0)
late(function(t, k) return t[k] end, { { 5 }, 1 }, { [0] = "zero" }, 0)
late(function(t, k) return t[k] end, { { 5 }, 1 }, { 1, 2, [1.5] = "between" }, 1.5)
late(function(t, k) return t[k] end, { { 5 }, 1 }, setmetatable({ 1, nil, 3 }, { __index = function(_, k) return -k end }), 2)
late(function(t, k, v) t[k] = v return #t end, { { 5 }, 1, 6 }, { 1, 2 }, 2, nil)
late(function(t) t.x = 1 return t.x end, { { x = 1 } }, setmetatable({}, { __newindex = function() end }))
late(function(t) return t.x end, { { x = 1 } }, 7)
late(function(t) return #t end, { { 1 } }, "text")
late(function(f) return (f(1)) end, { type }, setmetatable({}, { __call = function(_, x) return x + 1 end }))
late(function(f) f() end, { os.time }, nil)
late(function(f, t, k) local s = "" for a, b in f, t, k do s = s .. a .. b end return s end, { ipairs({ 7 }) }, next, { x = 1 })
late(function(t) local n = 0 for _ in ipairs(t) do n = n + 1 end return n end, { { 1 } }, { [1] = 1, [2] = 2, [3] = 3, [5] = 5 })
late(function(t) local n = 0 for k in pairs(t) do t[k] = nil n = n + 1 end return n end, { {} }, { 1, 2, x = 1, y = 2, [10] = 3 })

-- debug reads and writes the locals of a running loop, from a call and from a metamethod.
try([=[local sum, seen = 0 for i = 1, 500 do sum = sum + i if i == 400 then seen = select(2, debug.getlocal(1, 1)) debug.setlocal(1, 1, 0.5) end end return sum, seen]=])
try([=[local sum = 0 for i = 1, 500 do sum = sum + 1 if i == 400 then debug.setlocal(1, 4, 50) end end return sum]=])
local function meddle() local _, n = debug.getlocal(2, 1) if n == 400 then debug.setlocal(2, 1, 1000) end return n end
local meddler = { __index = meddle, __newindex = meddle, __add = meddle, __lt = meddle, __eq = meddle, __concat = meddle }
local m, other = setmetatable({}, meddler), setmetatable({}, meddler)
for _, use in ipairs({ "m.x", "m[n]", "m + 1", "m .. 'a'", "m < other", "not (m < other)", "m == other", "1 m.x = 1", "1 for k in meddle do last = k break end" }) do
	local source = "local n, rounds, last, m, other, meddle = 0, 0, nil, ... while n < 1000 do n = n + 1 rounds = rounds + 1 last = %s end return n, rounds, last"
	print(use, loadstring(source:format(use))(m, other, meddle))
end
try([=[local lines = 0 for i = 1, 500 do if i == 498 then debug.sethook(function() lines = lines + 1 end, "l") end end debug.sethook() return lines]=])
try([=[return xpcall(function() local half = 0 for i = 1, 500 do half = i / 2 + (i < 400 and 0 or nil) end return half end, function() return select(2, debug.getlocal(2, 1)) end)]=])
try([=[local seen = 0 for i = 1, 500 do if i == 400 then setfenv(1, { _VERSION = false }) end seen = seen + (_VERSION and 1 or 0) end return seen]=])

-- The collector sees what only a local holds, and not what a local held.
try([=[local weak, n = setmetatable({}, { __mode = "v" }), 0 for i = 1, 300 do local kept = {} weak[1], weak[2] = kept, {} if i > 297 then collectgarbage() n = n + (weak[1] == kept and 1 or 0) + (weak[2] and 10 or 0) end end return n]=])

-- Upvalues, depth, tail calls and yields.
try([=[local kept = {} for i = 1, 300 do local x = i % 2 == 0 and i or -i kept[i] = function() x = x + 1 return x end x = x * 2 local y = x kept[i]() assert(x == y + 1) end return kept[299](), kept[300]()]=])
try([=[local function sum(n) if n == 0 then return 0 end return n + sum(n - 1) end return sum(15000)]=])
try([=[local function count(a, ...) return a and 1 + count(...) or 0 end return count(("x"):rep(1500):byte(1, -1))]=])
try([=[local odd local function even(n) if n == 0 then return true end return odd(n - 1) end function odd(n, ...) if n == 0 then return false end return even(n - 1, ...) end return even(200001)]=])
try([=[local function spin(n) for i = 1, 2 do if n > 0 and i == 2 then return spin(n - 1) end end return debug.getinfo(2, "S").what end return (spin(50000)), debug.getinfo(1, "n").name]=])
try([=[local function lost(n) if n > 0 then return lost(n - 1) end error("lost", 2) end local function plain() error("found", 2) end for _ = 1, 300 do pcall(lost, 3) end return select(2, pcall(lost, 3)), pcall(function() plain() end)]=])
try([=[local function pause(x) return coroutine.yield(x) end local function relay(x) return pause(x) end local co, got = coroutine.wrap(function() local sum = 0.5 for i = 1, 300 do sum = sum + select("#", relay(i)) + relay(sum) end return "done", sum end), {} for _ = 0, 600 do got = { co(2, 3) } end return unpack(got)]=])
try([=[local function nest(n, depth) if depth > 0 then return 1 + nest(n, depth - 1) end return n == 0 and 0 or coroutine.wrap(nest)(n - 1, 400) end return nest(60, 400)]=])
try([=[local n = 0 if n == 0 then n = 1 else n = 2 end while true do while true do break end n = n + 1 if n > 300 then return n end end]=])
try([=[local function find() for i = 1, 500 do if i == 400 then return i end end end local function first() return find() end local function two() return 2 end local function second() return two() end for _ = 1, 300 do second() end return first() + second()]=])
