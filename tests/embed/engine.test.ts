import { createRuntime } from "moonhook/embed";
import { js } from "moonhook/fengari";
import { expect, test } from "vitest";
import { mod, startPlain } from "../helpers.js";

test("a host that trusts a mod passes the js module in", () => {
  const main = "print(require('js').global.Math:hypot(3, 4))";
  expect(startPlain([mod("a", main)], { trust: ["a"], js }).output).toEqual(["5"]);
  expect(() => startPlain([mod("a", main)], { js })).toThrow("only for mods that the host trusts");
  expect(() => createRuntime({ trust: ["a"] })).toThrow('import { js } from "moonhook/fengari"');
});

// In the built package, this holds the generated code against the renamed properties.
test("translated Lua gives what interpreted Lua gives", () => {
  const main = `
    local Point = { __add = function(a, b) return a.x + b.x end, __lt = function(a, b) return a.x < b.x end }
    Point.__index = Point
    function Point:scaled(by) return setmetatable({ x = self.x * by }, Point) end
    local function count(...) return select("#", ...), ... end
    local function last(n) if n == 0 then return "end" end return last(n - 1) end
    local function round(i)
      local point, seen, list = setmetatable({ x = i }, Point), 0, { count(i, nil, "s") }
      local function see(n) seen = seen + n end
      for key, value in pairs({ a = 1, b = 2, 3 }) do see(value) end
      for at in ipairs(list) do see(at) end
      for at = 1, 3 do list[#list + 1] = function() return at end end
      total, point.late = (total or 0) + math.floor(i / 3) % 5 + 2 ^ (i % 4), i
      local step = i > 250 and "1" or 1
      return table.concat({ seen + step, point + point:scaled(2), tostring(point < point), last(3) .. total }, " ")
    end
    local resume = coroutine.wrap(function() for i = 1, 300 do coroutine.yield(round(i)) end end)
    for i = 1, 300 do print(round(i), resume(), pcall(round, i % 50 > 0 and i or nil)) end`;
  const { output } = startPlain([mod("a", main)]);
  expect(output).toHaveLength(300);
  expect(output).toEqual(startPlain([mod("a", main)], { translate: false }).output);
});
