/** Mods that would never end, or would take all memory: a name, the file, its text, and the limit that stops it. */
export const RUNAWAYS = [
  ["an endless loop", "while true do end", "loadMs"],
  ["one inside pcall", "while true do pcall(function() while true do end end) end", "loadMs"],
  ["one in an xpcall handler", "while true do xpcall(error, function() while true do end end) end", "loadMs"],
  [
    "one in coroutines",
    "while true do coroutine.resume(coroutine.create(function() repeat until false end)) end",
    "loadMs",
  ],
  ["one in a sort", "table.sort({ 1, 2, 3 }, function() while true do end end)", "loadMs"],
  [
    "one after debug.sethook",
    "debug.sethook() debug.sethook(function() end, '', 1e9) while true do end",
    "loadMs",
  ],
  [
    "one in a finalizer",
    "getmetatable(newproxy(true)).__gc = function() while true do end end collectgarbage()",
    "Ms",
  ],
  ["one of collections", "while true do collectgarbage() end", "loadMs"],
  ["endless tail calls", "local function f() return f() end f()", "loadMs"],
  ["endless recursion", "local function f() return 1 + f() end f()", "callDepth"],
  [
    "recursion through a metamethod",
    "local t = setmetatable({}, { __index = function(t, k) return t[k + 1] end }) local _ = t[1]",
    "callDepth",
  ],
  ["a slow pattern", "string.find(('a'):rep(5000), ('a*'):rep(12) .. 'b')", "loadMs"],
  ["a doubling string", "local s = 'x' while true do pcall(function() s = s .. s end) end", "stringLength"],
  ["a huge rep", "string.rep('abc', 2^30)", "stringLength"],
  [
    "a huge concat",
    "local s, t = ('x'):rep(2^20), {} for i = 1, 9999 do t[i] = s end table.concat(t)",
    "stringLength",
  ],
  ["a growing table", "local t = {} while true do t[#t + 1] = { #t } end", "memory|loadMs"],
  ["a growing list of numbers", "local t = {} for i = 1, math.huge do t[i] = i + 0.5 end", "memory|loadMs"],
  [
    "strings held in a global",
    "Hoard = {} for i = 1, math.huge do Hoard[i] = (('x'):rep(2^20) .. i):upper() end",
    "memory|loadMs",
  ],
  [
    "strings held by tasks",
    "local inst = CreateEntity() for i = 1, math.huge do inst:DoTaskInTime(9, print, (('x'):rep(2^20) .. i):upper()) end",
    "memory|loadMs",
  ],
  [
    "strings held as tags",
    "local inst = CreateEntity() for i = 1, math.huge do inst:AddTag(('X'):rep(2^20) .. i) end",
    "memory|loadMs",
  ],
  ["a hoard of vectors", "local t = {} for i = 1, math.huge do t[i] = Vector3(i) end", "memory|loadMs"],
  ["endless globals", "for i = 1, math.huge do _G['g' .. i] = i end", "memory|loadMs"],
  ["endless hooks", "for i = 1, math.huge do AddHook(math, 'abs', print) end", "memory|loadMs"],
  [
    "endless listeners",
    "local inst = CreateEntity() while true do inst:ListenForEvent('x', print) end",
    "memory|loadMs",
  ],
  ["endless entities", "while true do CreateEntity().entity:AddTransform() end", "entities|memory|loadMs"],
  [
    "endless tasks",
    "local inst = CreateEntity() while true do inst:DoTaskInTime(9, print) end",
    "tasks|memory|loadMs",
  ],
  ["100,000 nested braces", `x = ${"{".repeat(100_000)}${"}".repeat(100_000)}`, "nesting"],
]
  .map(([name, text, limit]) => [name, "modmain.lua", `GLOBAL.setfenv(1, GLOBAL) ${text}`, limit])
  .concat([["a manifest that never ends", "modinfo.lua", "while true do end", "loadMs"]]);
