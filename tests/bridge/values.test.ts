import { declareFunction, ModError } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod, startBare, startPlain } from "../helpers.js";

const withGlobals = (values) => startPlain([], { define: (runtime) => runtime.expose(values) });
const failureOf = (action) => {
  try {
    action();
  } catch (error) {
    return error;
  }
};

test("large integers go to Lua and back unchanged", () => {
  const { runtime } = withGlobals({});
  runtime.run("function same(x) return x end");
  for (const number of [Date.now(), 2 ** 31, 2 ** 53, -(2 ** 31) - 1])
    expect(runtime.call("same", number)).toEqual([number]);
});

test("nil keeps its position both ways", () => {
  const seen = [];
  const { runtime } = withGlobals({ record: (...args) => void seen.push(args) });
  runtime.run("record(1, nil, 3) function echo(...) return select('#', ...), ... end");
  expect(seen).toEqual([[1, undefined, 3]]);
  expect(runtime.call("echo", 1, null, 3)).toEqual([3, 1, undefined, 3]);
});

test("nested data is shared, and a cycle is the same object", () => {
  const data = { list: [1, { deep: "x" }], byName: new Map([["a", 1]]), self: undefined };
  data.self = data;
  const game = withGlobals({ data });
  expect(game.run("return data.self.self == data and #data.list == 2 and data.list[2].deep")).toBe("x");
  game.run(
    "table.insert(data.list, 3) data.byName.b = 2 data.byName.a = nil data.added = { 1, 2, { k = true } }",
  );
  expect(data.list).toEqual([1, { deep: "x" }, 3]);
  expect([...data.byName]).toEqual([["b", 2]]);
  expect(JSON.stringify(data.added)).toBe(`[1,2,{"k":true}]`);
  const table = game.run("T = { n = 1 } T.me = T return T");
  expect(table.me.me).toBe(table);
  table.n = 5;
  expect(game.run("return T.n")).toBe(5);
});

test("entries of a host object can be removed while it is traversed", () => {
  const data = { a: 1, b: 2, c: 3 };
  const game = withGlobals({ data });
  expect(
    game.run("local n = 0 for k in pairs(data) do data[k] = nil n = n + 1 next(data) end return n"),
  ).toBe(3);
  expect(data).toEqual({});
});

test("text round-trips, and so do bytes that are no text", () => {
  const game = withGlobals({ text: "饥荒 🔥", same: (value) => value });
  expect(game.run("return #text")).toBe(11);
  expect(game.run("return text")).toBe("饥荒 🔥");
  expect(game.run(String.raw`return same("\255\0\200") == "\255\0\200"`)).toBe(true);
  expect(failureOf(() => game.run(String.raw`error("caf\255")`)).reason).toBe("cafÿ");
});

test("a host's error is catchable in Lua, and keeps its cause", () => {
  const cause = new RangeError("out of stock");
  const game = withGlobals({
    buy() {
      throw cause;
    },
  });
  expect(game.run("return select(2, pcall(function() buy() end))")).toBe("script:1: out of stock");
  expect(failureOf(() => game.run("\nbuy()"))).toMatchObject({ code: "host", line: 2, cause });
});

test("an error three calls deep gives the mod, file, line and frames", () => {
  const main = `local function inner() error("deep") end\nlocal function middle() inner() end\nfunction _G.outer() middle() end`;
  const { runtime } = startPlain([mod("diver", main)]);
  const error = failureOf(() => runtime.call("outer"));
  expect(error).toBeInstanceOf(ModError);
  expect(error).toMatchObject({
    code: "runtime",
    mod: "diver",
    file: "modmain.lua",
    line: 1,
    reason: "deep",
  });
  expect(error.frames.map(({ line, name }) => [line, name])).toEqual([
    [1, "inner"],
    [2, "middle"],
    [3, undefined],
  ]);
});

test("a declared function checks its arguments and gives several results", () => {
  const divide = declareFunction("(a: number, b: number): number, number", (a, b) => [
    Math.floor(a / b),
    a % b,
  ]);
  const game = withGlobals({ divide });
  expect(game.run("return table.concat({ divide('7', 2) }, ' ')")).toBe("3 1");
  expect(() => game.run("divide(1, {})")).toThrow("bad argument #2 to 'divide' (number expected, got table)");
});

test("nothing leads from Lua to a prototype or a constructor", () => {
  const data = { list: [], when: new Date(0), fn() {} };
  const game = startBare([], { define: (runtime) => runtime.expose({ data }) });
  const probes = [
    "data.constructor",
    "data.__proto__",
    "data.list.push",
    "data.list.length",
    "CreateEntity().world",
    "TheSim.constructor",
  ];
  for (const probe of probes) expect(game.run(`return ${probe}`), probe).toBeUndefined();
  expect(() => game.run("return data.when.getTime")).toThrow("a userdata value");
  expect(() => game.run("return data.fn.call")).toThrow("a function value");
  game.run("data.__proto__ = { polluted = true }");
  expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  expect(game.run("return data.when")).toBe(data.when);
});

test("the stack and the live data return to their start", () => {
  const { runtime, world } = withGlobals({ fail: () => JSON.parse("{") });
  runtime.run(
    "function ok(t) return { t } end function bad() fail() end function spawn() CreateEntity():Remove() end",
  );
  const { vm } = runtime.tools;
  const measure = () => [
    vm.frame.depth,
    vm.nativeDepth,
    vm.budget.depth,
    world.entities.size,
    runtime.run("collectgarbage() return gcinfo()"),
  ];
  const exercise = (calls) => {
    for (let i = 0; i < calls; i++) {
      if (i % 10 === 0) runtime.call("spawn");
      if (i % 100 === 0) failureOf(() => runtime.call("bad"));
      else runtime.call("ok", { i });
    }
  };
  // By then the functions are translated, and that code counts as live data.
  exercise(60_000);
  const before = measure();
  exercise(100_000);
  expect(measure()).toEqual(before);
});
