import { EventEmitter } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createRuntime as createBareRuntime } from "moonhook/bare";
import { createRuntime } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod } from "../helpers.js";
import { host, settled } from "./helpers.js";

const hearing = (word, more = "") => mod("a", `On("hit", function() print("${word}") end) ${more}`);

/** With `isTidy`, the host takes a mod's listeners off its emitter again. */
function emitterGame(isTidy, mods) {
  const bus = new EventEmitter();
  const game = host((runtime) => {
    const On = (event, fn) => {
      bus.on(event, fn);
      if (isTidy) runtime.onUnload(() => bus.off(event, fn));
    };
    runtime.expose({ On });
  }, mods);
  const hit = () => {
    game.output.length = 0;
    bus.emit("hit");
    return [...game.output];
  };
  return { ...game, bus, hit };
}

test.each([false, true])("only the running version hears the host's emitter (tidy: %s)", (isTidy) => {
  const game = emitterGame(isTidy, [hearing("one")]);
  game.mods.load(hearing("two"));
  expect(game.hit()).toEqual(["two"]);
  expect(game.mods.load(hearing("three", "fail()")).ok).toBe(false);
  expect(game.hit()).toEqual(["two"]);
  game.mods.disable("a");
  expect(game.hit()).toEqual([]);
  game.mods.load({ ...hearing("four", "fail()"), id: "b" });
  expect([game.hit(), game.bus.listenerCount("hit")]).toEqual([[], isTidy ? 0 : 4]);
});

test("a function of another mod ends with the mod that handed it over", () => {
  const game = emitterGame(false, [
    mod("a", 'function _G.Shout() print("hey") end'),
    mod("b", 'On("hit", Shout)'),
  ]);
  game.mods.reload("b");
  expect(game.hit()).toEqual(["hey"]);
  game.mods.disable("b");
  expect(game.hit()).toEqual([]);
});

test("a callback that always fails gets its mod switched off, and unloaded", () => {
  const game = emitterGame(true, [
    mod("a", 'On("hit", function() error("no") end) OnUnload(function() print("bye") end)'),
  ]);
  expect(Array.from({ length: 6 }, game.hit)).toEqual([[], [], [], [], ["bye"], []]);
  expect([game.statusOf("a"), game.bus.listenerCount("hit")]).toEqual(["switched off", 0]);
});

test.each([
  ["embed", createRuntime],
  ["bare", createBareRuntime],
])("on %s, handlers run before the next version, so a registry by name keeps its entry", (_, create) => {
  const registry = new Map();
  const log = [];
  const version = (n, more = "") =>
    mod(
      "a",
      `local Register = Register or GLOBAL.Register
      Register("axe", ${n}) OnUnload(function() Register("last", ${n}) end) ${more}`,
    );
  const define = (runtime) =>
    runtime.expose({
      Register(name, value) {
        log.push(`${runtime.currentMod} ${name} ${value}`);
        if (name === "last") return;
        registry.set(name, value);
        runtime.onUnload(() => registry.delete(name));
      },
    });
  const game = host(define, [version(1)], { create });
  game.mods.load(version(2));
  expect([log.splice(0), [...registry]]).toEqual([["a axe 1", "a last 1", "a axe 2"], [["axe", 2]]]);
  game.mods.load(version(3, "= ="));
  expect([log.splice(0), [...registry]]).toEqual([[], [["axe", 2]]]);
  game.mods.load(version(4, "fail()"));
  expect([log.splice(0), [...registry]]).toEqual([
    ["a last 2", "a axe 4", "a last 4", "a axe 2"],
    [["axe", 2]],
  ]);
  game.runtime.dispose();
  expect([log, [...registry], game.runtime.currentMod]).toEqual([["a last 2"], [], undefined]);
});

test("options that are refused leave the old ones, also for a mod that must run again", () => {
  const main = 'assert(GetModConfigData("n") < 5) print(GetModConfigData("n")) OnUnload(function() end)';
  const game = host(() => {}, [
    mod("a", main, { "modinfo.lua": 'configuration_options = { { name = "n", default = 1 } }' }),
  ]);
  expect(game.mods.configure("a", { n: 9 }).ok).toBe(false);
  expect([game.output, game.statusOf("a")]).toEqual([["1", "1"], "running"]);
});

test("a handler sees its mod's hooks, hands data on, and stops no other by failing", () => {
  const main = `print(GetReloadData().left) _G.mark = "there"
    OnUnload(function() GetReloadData().left = mark end) OnUnload(function() error("no") end)`;
  const game = host(() => {}, [mod("a", main)]);
  expect(game.mods.reload("a").ok).toBe(true);
  expect(game.output).toEqual(["nil", "there"]);
  expect(game.errors).toMatchObject([{ mod: "a", during: "an unload handler" }]);
});

test.each([
  ['table.insert(items, "axe")', (items) => items.push("bow"), ["sword", "shield", "bow"]],
  ['items[#items + 1] = "axe"', (items) => items.unshift("bow"), ["bow", "sword", "shield"]],
  ['table.insert(items, 1, "axe")', (items) => items.splice(1, 1), ["shield"]],
  ['table.insert(items, "sword")', (items) => items.pop(), ["sword", "shield"]],
  ['table.insert(items, "axe")', (items) => items.push("axe"), ["sword", "shield", "axe"]],
  ["table.remove(items, 1)", (items) => items.push("bow"), ["sword", "shield", "bow"]],
  ["table.remove(items, 2)", (items) => items.unshift("bow"), ["bow", "sword", "shield"]],
  ['items[2] = "axe"', (items) => items.shift(), ["shield"]],
  ['items[2] = "axe"', (items) => items.splice(1, 1, "bow"), ["sword", "bow"]],
  ["table.sort(items)", (items) => items.push("bow"), ["sword", "shield", "bow"]],
])("after %s and the host's %s, a disable leaves %j", (main, change, left) => {
  for (const create of [createRuntime, createBareRuntime]) {
    const items = ["sword", "shield"];
    const game = host(
      (runtime) => runtime.expose({ items }),
      [mod("a", `local items = items or GLOBAL.items ${main}`)],
      { create },
    );
    change(items);
    const before = [...items];
    game.mods.load(mod("other", ""));
    expect(items).toEqual(before);
    game.mods.disable("a");
    expect([items, game.errors]).toStrictEqual([left, []]);
  }
});

test("two mods' entries are each there once after reloads, and go apart", () => {
  const items = ["sword"];
  const adding = (id) => mod(id, `table.insert(items, { name = "${id}" })`);
  const game = host((runtime) => runtime.expose({ items }), [adding("a"), adding("b")]);
  items.push("bow");
  for (let round = 0; round < 10; round++) game.mods.reload(round % 2 ? "a" : "b");
  const names = () => items.map((item) => item.name ?? item);
  expect(names()).toEqual(["sword", "bow", "a", "b"]);
  game.mods.disable("a");
  expect([names(), game.mods.inspect().conflicts]).toEqual([["sword", "bow", "b"], []]);
});

test("a value that the host has changed since stays, and any other comes back exactly", () => {
  const state = { gold: 10, speed: 1, target: null, seen: new Set(), prices: new Map([["axe", 3]]) };
  const late = { level: 1 };
  const main = `state.gold = state.gold + 100 state.speed = 2 state.target = "x" state.extra = true
    state.seen.cave = true state.prices.axe = 9 GetLate().level = 50`;
  const game = host((runtime) => runtime.expose({ state, GetLate: () => late }), [mod("a", main)]);
  state.gold += 500;
  game.mods.disable("a");
  expect(state).toStrictEqual({
    gold: 610,
    speed: 1,
    target: null,
    seen: new Set(),
    prices: new Map([["axe", 3]]),
  });
  expect(late).toEqual({ level: 1 });
});

test("onUnload after an await says that it comes too late", async () => {
  const define = (runtime) =>
    runtime.expose({
      async Spawn() {
        await null;
        runtime.onUnload(() => {});
      },
    });
  const game = host(define, [mod("a", "Spawn()")]);
  await settled();
  expect(game.warnings).toEqual([expect.stringContaining("before the first await")]);
});

test("removed entries come back in their order", () => {
  const make = () => ({
    map: new Map(Object.entries({ a: 1, b: 2, c: 3 })),
    set: new Set(["a", "b", "c"]),
    object: { a: 1, b: 2, c: 3 },
  });
  const data = make();
  const main = "for _, each in pairs(data) do each.b = nil each.a = nil each.a = true end";
  const game = host((runtime) => runtime.expose({ data }), [mod("a", main)]);
  game.mods.reload("a");
  game.mods.disable("a");
  const entries = ({ map, set, object }) => [[...map], [...set], Object.entries(object)];
  expect([entries(data), game.errors]).toEqual([entries(make()), []]);
});

test.each(["for key in pairs(shop.wares) do shop.wares[key] = nil end", "shop.wares = {}"])(
  "%s leaves an empty array, until the mod goes",
  (main) => {
    const shop = { wares: ["a", "b", "c"] };
    const game = host((runtime) => runtime.expose({ shop }), [mod("a", main)]);
    game.mods.reload("a");
    expect([Array.isArray(shop.wares), JSON.stringify(shop.wares)]).toEqual([true, "[]"]);
    game.mods.disable("a");
    expect([shop.wares, game.errors]).toStrictEqual([["a", "b", "c"], []]);
  },
);

test("what a mod does to the host's data in play is the game's state, but a function goes", () => {
  const state = { gold: 10, kills: [], roll: () => 1 };
  const { roll } = state;
  const main =
    'function _G.Play() state.gold = state.gold + 1 table.insert(state.kills, "rat") state.roll = function() return 6 end end';
  const game = host((runtime) => runtime.expose({ state }), [mod("a", main)]);
  game.runtime.call("Play");
  expect(state.roll()).toBe(6);
  game.mods.disable("a");
  expect(state).toEqual({ gold: 11, kills: ["rat"], roll });
});

test.each([
  ["embed", createRuntime],
  ["bare", createBareRuntime],
])("on %s, a long-lived object does not keep a dropped runtime alive", async (_, create) => {
  class Shop {
    static api = { name: "Shop", methods: { price: "(): number" } };
    price() {
      return 1;
    }
  }
  const lasting = { settings: { list: [1] }, shop: new Shop() };
  const use = () => {
    const runtime = create();
    runtime.expose({ ...lasting, Shop });
    runtime.run('AddHook(Shop, "price", function() return settings.list[1] + 1 end)');
    expect(lasting.shop.price()).toBe(2);
    return new WeakRef(runtime.world);
  };
  const world = use();
  setFlagsFromString("--expose-gc");
  for (let round = 0; round < 3; round++) {
    await settled();
    runInNewContext("gc")();
  }
  expect([world.deref(), lasting.shop.price()]).toEqual([undefined, 1]);
});

test("saveData and loadData carry every mod's store through the host's own save file", () => {
  const counter = mod(
    "a",
    "local data = GetModSaveData() print(data.kills) function _G.Kill() data.kills = (data.kills or 0) + 1 end",
  );
  const game = host(() => {}, [counter]);
  game.runtime.call("Kill");
  const text = game.mods.saveData();
  game.runtime.call("Kill");
  expect(game.mods.loadData(text)).toMatchObject({ ok: true, ran: ["a"] });
  expect(() => game.mods.loadData(text.slice(0, -9))).toThrow("cut off");
  expect([game.output, game.mods.saveData()]).toEqual([["nil", "1"], text]);

  const without = host((runtime) => runtime.mods.loadData(text));
  expect(without.mods.saveData()).toBe(text);
  without.mods.load(counter);
  expect(without.output).toEqual(["1"]);
});

test("under the game's convention, two files of one module are a conflict that names both mods", () => {
  const having = (id, main) => mod(id, main, { "scripts/util.lua": `return "${id}"` });
  const game = host(() => {}, [having("a", 'require("util")'), having("b", 'print(require("util"))')], {
    create: createBareRuntime,
  });
  expect(game.output).toEqual(["a"]);
  expect(game.mods.inspect().conflicts).toMatchObject([
    { kind: "module", name: "scripts/util.lua", mods: ["b", "a"] },
  ]);
});
