import { describe, expect, test } from "vitest";
import { PATHS } from "./helpers.js";

describe.each(PATHS)("$path", ({ printed }) => {
  test.each([
    [
      "one number type",
      "print(10/2, 2^53, 60*60*24*365*1000, 5%-3, -0)",
      "5\t9.007199254741e+15\t31536000000\t-1\t-0",
    ],
    ["arrays come first", `for k, v in pairs({ x = 1, "a", "b" }) do print(k, v) end`, "1\ta\n2\tb\nx\t1"],
    [
      "each iteration has its own upvalue",
      "local t = {} for i = 1, 2 do t[i] = function() i = i + 1 return i end end print(t[1](), t[1](), t[2]())",
      "2\t3\t3",
    ],
    [
      "varargs keep holes",
      "local function f(...) return select('#', ...), ... end print(f(1, nil, nil))",
      "3\t1\tnil\tnil",
    ],
    ["the implicit arg", "local function f(...) return arg.n, arg[2] end print(f(1, 2))", "2\t2"],
    [
      "coroutines yield from deep calls",
      `local function deep(n) if n == 0 then return coroutine.yield("up") end return (deep(n - 1)) end
     local co = coroutine.wrap(deep) print(co(3), co("down"))`,
      "up\tdown",
    ],
    [
      "errors name the variable",
      "local t = {} print(pcall(function() t.a.b = 1 end))",
      "false\ttest.lua:1: attempt to index field 'a' (a nil value)",
    ],
    [
      "recursion overflows",
      "local function f() return 1 + f() end print(pcall(f))",
      "false\ttest.lua:1: stack overflow",
    ],
    [
      "tail calls do not",
      "local function f(n) if n == 0 then return 'done' end return f(n - 1) end print(f(1e5))",
      "done",
    ],
    [
      "weak tables let go",
      "local kept = {} local weak = setmetatable({ {}, kept }, { __mode = 'v' }) collectgarbage() print(weak[1], weak[2] == kept)",
      "nil\ttrue",
    ],
    [
      "environments",
      "local function f() return x end setfenv(f, { x = 4 }) print(f(), getfenv(1) == _G)",
      "4\ttrue",
    ],
  ])("%s", (_, program, expected) => {
    expect(printed(program)).toBe(`${expected}\n`);
  });

  test.each([
    ["while true do pcall(function() while true do end end) end", { loadMs: 50 }, "limits.loadMs"],
    [
      "local t = {} while true do pcall(function() t[#t + 1] = {} end) end",
      { memory: 2 ** 21 },
      "limits.memory",
    ],
    ["local s = 'x' while true do s = s .. s end", {}, "limits.stringLength"],
  ])("a limit stops %s", (program, limits, setting) => {
    expect(() => printed(program, limits)).toThrow(setting);
  });
});
