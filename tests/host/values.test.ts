import { createRuntime as createBareRuntime } from "moonhook/bare";
import { createRuntime, declareFunction } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod } from "../helpers.js";
import { host, settled } from "./helpers.js";

const exposing = (values, mods, options) => host((runtime) => runtime.expose(values), mods, options);

async function LoadSlot(slot) {
  if (slot > 3) throw new Error(`slot ${slot} is empty`);
  return { gold: slot * 10 };
}

test("a thread waits for a promise's value or reason, in a game that never ticks", async () => {
  const main = `local early = LoadSlot(9)
    StartThread(function()
      local first, second = LoadSlot(1), LoadSlot(5)
      print(Await(early)) print(Await(first).gold) print(Await(second)) print(Await(7))
    end)`;
  const game = exposing({ LoadSlot }, [mod("a", main)]);
  await settled();
  expect([game.output, game.errors]).toEqual([
    ["nil\tslot 9 is empty", "10", "nil\tslot 5 is empty", "7"],
    [],
  ]);
});

test.each([
  ["embed", createRuntime],
  ["bare", createBareRuntime],
])("on %s, a rejection that nothing waits for is an error of the mod", async (_, create) => {
  const game = exposing({ LoadSlot }, [mod("a", "local G = GLOBAL or _G\nG.pcall(G.LoadSlot, 5)")], {
    create,
  });
  await settled();
  expect(game.errors).toMatchObject([
    { mod: "a", line: 2, reason: expect.stringContaining("slot 5 is empty") },
  ]);
});

test("a promise that Lua hands back is the host's to catch", async () => {
  const game = exposing({ LoadSlot });
  await expect(game.run("return LoadSlot(5)")).rejects.toThrow("slot 5 is empty");
  expect(game.errors).toEqual([]);
});

test("no thread is resumed once its mod is gone", async () => {
  const waiting = [];
  const Later = () => new Promise((resolve) => waiting.push(resolve));
  const version = (n) => mod("a", `StartThread(function() Await(Later()) print(${n}) end)`);
  const game = exposing({ Later }, [version(1)]);
  game.runtime.tick();
  game.mods.load(version(2));
  game.runtime.tick(5);
  for (const resolve of waiting) resolve();
  await settled();
  expect([waiting.length, game.output]).toEqual([2, ["2"]]);
});

test("a thread that waits for settled promises for ever lets the host go on", async () => {
  const game = exposing({ LoadSlot }, [
    mod("a", "StartThread(function() while true do Await(LoadSlot(1)) end end)"),
  ]);
  await settled();
  expect(game.mods.disable("a").ok).toBe(true);
});

test("Await outside a thread says so", () => {
  expect(() => exposing({ LoadSlot }).run("Await(LoadSlot(1))")).toThrow("inside a thread");
});

test("typed arrays are lists of a fixed length", () => {
  const [bytes, floats] = [new Uint8Array([1, 2]), new Float32Array([0.5])];
  const game = exposing({ bytes, floats });
  expect(
    game.run(
      "bytes[2] = 200 floats[1] = floats[1] * 3 local sum = 0 for _, b in ipairs(bytes) do sum = sum + b end return sum + #bytes",
    ),
  ).toBe(203);
  expect([bytes[1], floats[0], game.run("return bytes")]).toEqual([200, 1.5, bytes]);
  expect(() => game.run("bytes[3] = 1")).toThrow("are 1 to 2");
  expect(() => game.run('floats[1] = "x"')).toThrow("only numbers");
});

test("a Date can be read and compared, and a number passes for one", () => {
  const year = declareFunction("(date: Date): number", (date) => date.getUTCFullYear());
  const game = exposing({ when: new Date(86_400_000), epoch: new Date(0), year });
  expect(
    game.run(
      "return table.concat({ when:getTime(), tostring(when), tostring(epoch < when), year(when), year(4e10) }, ' ')",
    ),
  ).toBe("86400000 1970-01-02T00:00:00.000Z true 1970 1971");
});

test("table.insert adds a member to a Set", () => {
  const set = new Set(["a"]);
  const game = exposing({ set });
  expect([game.run('table.insert(set, "b") return #set'), [...set]]).toEqual([2, ["a", "b"]]);
  expect(() => game.run('set[#set + 1] = "c"')).toThrow("set[member] = true");
});

test("a bigint keeps its digits and its type", () => {
  const state = { id: 2n ** 53n + 1n, small: 5n };
  const game = exposing({ state });
  expect(
    game.run(
      'state.copy = state.id state.id = state.id + 2 state.small = state.small * 2 return "#" .. state.copy',
    ),
  ).toBe("#9007199254740993");
  expect(state).toEqual({ id: 2n ** 53n + 3n, copy: 2n ** 53n + 1n, small: 10n });
  expect(() => game.run("state.small = 0.5")).toThrow("no exact whole number");
});

test.each(["frozen.a = 2", "frozen.b = 2", "frozen.a = nil", "table.insert(list, 2)"])(
  "%s is refused, on either route",
  (source) => {
    for (const create of [createRuntime, createBareRuntime]) {
      const game = exposing({ frozen: Object.freeze({ a: 1 }), list: Object.freeze([1]) }, [], { create });
      expect(() => game.run(source)).toThrow("the host's");
      expect(game.run("return frozen.a + #list + (frozen.b or 0)")).toBe(2);
    }
  },
);

test("a table is seen as it is now, loses no key as JSON, and has a plain copy", () => {
  const { runtime, run } = exposing({});
  const early = run("T = {} return T");
  run('T[1] = "job"');
  expect([JSON.stringify(early), Array.isArray(runtime.globals.T)]).toEqual(['["job"]', true]);
  expect(JSON.stringify(run('return { [1] = "axe", [7] = "torch" }'))).toBe('{"1":"axe","7":"torch"}');
  const copy = structuredClone(
    runtime.copy(run("local t = { list = { 1, 2 }, odd = { [true] = 1 } } t.me = t return t")),
  );
  expect([copy.list, copy.odd, copy.me === copy]).toEqual([[1, 2], new Map([[true, 1]]), true]);
  expect(() => runtime.copy(run("return { on = { hit = print } }"))).toThrow("on.hit is a function");
});

test("what Lua gives to error is on the ModError", () => {
  const game = exposing({}, [mod("a", "error({ code = 7 })")]);
  expect(game.errors).toMatchObject([{ mod: "a", value: { code: 7 } }]);
});

test("mods have JSON", () => {
  const { run } = exposing({});
  const text = '{"name":"饥荒\\n","list":[1,2.5,[]],"none":{},"on":false}';
  expect(run(`return json.encode(require("json").decode([==[${text}]==]))`)).toBe(text);
  for (const source of [
    "json.encode({ print })",
    "json.encode(0/0)",
    "json.decode('{')",
    "local t = {} t.t = t json.encode(t)",
  ])
    expect(() => run(source), source).toThrow();
});

test.each([20, 60, 144])("at %i frames a second, advance keeps up with ten calls a second", (tickRate) => {
  const { runtime, run } = exposing({}, [], { tickRate });
  for (let call = 0; call < 100; call++) runtime.advance(0.1);
  expect(run("return GetTime()")).toBeCloseTo(10, 1);
});
