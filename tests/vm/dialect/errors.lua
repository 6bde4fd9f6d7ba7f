try[[missing()]]
try[[local t = { a = {} } t.a.b.c = 1]]
try[[local t = {} t[1]()]]
try[[local t, k = {}, "x" return t[k].y]]
try[[local t = {} t:method()]]
try[[local up return (function() return up + 1 end)()]]
try[[local s = {} return "a" .. s .. "b"]]
try[[return #missing]]
try[[return -{}]]
try[[return 1 < "2"]]
try[[return nil > 1]]
try[[return {} >= {}]]
try[[return (missing or other).x]]
try[[error()]]
try[[error(12)]]
try[[error("plain", 0)]]
try[[local function f() error("caller", 2) end
f()]]
try[[local function f() error("lost", 2) end local function g() return f() end g()]]
try[[return pcall(error, "from a native")]]
try[[return pcall(string.rep)]]
try[[return pcall(nil)]]
try[[return pcall()]]
try[[assert(false)]]
try[[assert(nil, "as it is")]]
try[[assert(false, {})]]
try[[assert()]]
try[[return assert(1, 2, nil)]]
try[[return xpcall(function(...) error(select("#", ...)) end, function(e) return e .. "!", 2 end, 1)]]
try[[return xpcall(error, error)]]
try[[return xpcall(error, nil)]]
try[[local function f() return 1 + f() end return xpcall(f, function(e) return e end)]]
try[[local t = setmetatable({}, { __index = function(t, k) return t[k] end }) return t.x]]
try[[local function f() return ("a"):gsub(".", f) end f()]]
try[[return loadstring("error('x')\n")()]]
try[[return loadstring("error('x')", "@some/file.lua")()]]
try[[local parts, i = { "return ", 1, "+1" }, 0 return load(function() i = i + 1 return parts[i] end)()]]
try[[return load(function() return {} end)]]
try[[local function f(...) return arg.n, arg[1] end local function g(...) return arg, ... end return f(7), g(8)]]

try[[local goto = 1 return goto]]
try[[return "\65\0659\x41\z\u{41}\q\
"]]
try[==[return [[
a]], [=[]]]=] --[[ c ]] -- d]==]
try"return 'a\r\nb'"
try"return [[a\r\nb\n\rc\rd]]\r\n, error('line')"
try[[return 7 // 2]]
try[[return 1 & 2]]
try[[::label::]]
try[[;]]
try[[return "\256"]]
try[[return 1..2]]
try[[return 0x]]
try[[return 0xA.8, 3e, 1]]
try[[return 0x1p4, 1E+2, .5e1, 0XfF]]
try[[x = "open]]
try[=[x = [[open]=]
try[=[--[[open]=]
try[=[x = [==x]=]
try[==[x = [[a [[ b]] ]==]
try[[break]]
try[[while true do break x = 1 end]]
try[[return 1 x = 1]]
try[[x]]
try[[f() = 1]]
try[[(x) = 1]]
try[[for i do end]]
try[[function f(a, ..., b) end]]
try[[function f() return ... end]]
try[[if x then

else]]
try[[local f = print
(f)()]]
try"x = \1"
try"x = \200"
try"x = 'a\0b' 'c\0d' 1"
try("return " .. ("("):rep(300) .. 1 .. (")"):rep(300))
try("local " .. ("a, "):rep(200) .. "a")
try("return f(" .. ("1, "):rep(260) .. "1)")
try("local " .. ("a@, "):rep(61):gsub("()@", "%1") .. "z return function() return {" .. ("a@, "):rep(61):gsub("()@", "%1") .. "} end")
