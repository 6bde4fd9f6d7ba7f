import { expect, test } from "vitest";
import { mod, startBare, startPlain, startWith } from "../helpers.js";
import { defineLamp } from "../lamp.js";

function start(mods, begin = startPlain) {
  const errors = [];
  const game = begin(mods, { define: defineLamp, onError: (error) => errors.push(error) });
  return {
    ...game,
    errors,
    status: (id) => game.runtime.mods.list().find((entry) => entry.id === id).status,
  };
}

const LAMP = `local Lamp = require("components/lamp")\n`;

test("an error says who, where, what, and what happened next", () => {
  const errors = [];
  const main = `AddPrefabPostInit("trap_teeth", function(inst)\n  inst.components.mine:SetRadus(3)\nend)`;
  startWith([mod("other", ""), mod("sharp-traps", main)], { onError: (error) => errors.push(error) }).spawn(
    "trap_teeth",
  );
  expect(errors[0].format().split("\n")).toEqual([
    `error in mod "sharp-traps": modmain.lua:2: attempt to call method 'SetRadus' (a nil value)`,
    "  2 |   inst.components.mine:SetRadus(3)",
    "  did you mean 'SetRadius'?",
    `  in a post-init of prefab "trap_teeth"; the other mods ran`,
  ]);
});

test.each([
  ["SpawnPrefab('x')", "GLOBAL.SpawnPrefab"],
  ["AddPrefabPostinit('x', print)", "AddPrefabPostInit"],
  ["GLOBAL.TheSim.FindEntites()", "FindEntities"],
  ["local n = GLOBAL.TUNING.FULE * 2", "FUEL"],
])("%s suggests %s", (main, suggestion) => {
  expect(start([mod("m", main)], startBare).errors).toMatchObject([{ suggestion }]);
});

test("a mod's text cannot steer a terminal or forge a line", () => {
  const [error] = start([mod("m", String.raw`error("\27[2J\nerror in mod x")`)]).errors;
  expect(error.format()).toContain("\\u{1b}[2J\n    error in mod x");
});

test.each(["modmain.lua", "scripts/prefabs/broken.lua"])(
  "a mod that fails in %s leaves nothing behind",
  (file) => {
    const main = `${LAMP} function Lamp:Cost() return 9 end GLOBAL.TUNING.FUEL = 1 GLOBAL.Left = 1
    GLOBAL.TheInput:AddKeyDownHandler(97, print) GLOBAL.CreateEntity() PrefabFiles = { "broken" }`;
    const files = { "modmain.lua": main, "scripts/prefabs/broken.lua": "" };
    files[file] += "\nGLOBAL.fail()";
    const game = start([{ id: "a", files }, mod("b", "print(GLOBAL.TUNING.FUEL)")], startBare);
    game.run("drive.key(97)");
    expect(game.output).toEqual(["10"]);
    expect([
      game.run("return Left"),
      game.world.entities.size,
      game.spawn("lamp").components.lamp.Burn(),
    ]).toEqual([undefined, 1, 9]);
    expect(game.errors).toMatchObject([{ mod: "a", file }]);
  },
);

test.each([
  ["before", `AddHook(Lamp, "Burn", function(next, ...) fail() return next(...) end)`],
  ["after", `AddHook(Lamp, "Burn", function(next, ...) next(...) fail() end)`],
  ["before, by assignment", "function Lamp:Burn() fail() end"],
  ["after, by assignment", "local burn = Lamp.Burn function Lamp:Burn(...) burn(self, ...) fail() end"],
])("when a hook fails %s, the original runs exactly once", (_, hook) => {
  const game = start([mod("m", LAMP + hook)]);
  const { lamp } = game.spawn("lamp").components;
  expect([lamp.Burn(2), lamp.burns]).toEqual([8, 1]);
  expect(game.errors).toMatchObject([{ mod: "m", line: 2 }]);
});

test("an assigned function stays itself, and its error travels to a Lua caller", () => {
  const game = start([mod("m", `${LAMP} local secret = 1 function Lamp:Burn() return secret.x end`)]);
  expect(game.run(`return (debug.getupvalue(require("components/lamp").Burn, 1))`)).toBe("secret");
  expect(() => game.run(`SpawnPrefab("lamp").components.lamp:Burn()`)).toThrow(
    `error in mod "m": modmain.lua:2:`,
  );
});

test("an error in a chain names every mod on it", () => {
  const wrap = `${LAMP} local cost = Lamp.Cost function Lamp:Cost(...) return cost(self, ...) end`;
  const game = start([mod("a", wrap), mod("b", `${LAMP} function Lamp:Cost() fail() end`), mod("c", wrap)]);
  game.spawn("lamp").components.lamp.Burn();
  expect(game.errors[0].format()).toContain(`Lamp.Cost is hooked by "c", "b", "a"`);
});

test("a failing listener, task, thread or update stops none of the others", () => {
  const main = (body) => `AddPrefabPostInit("lamp", function(inst)
    local function act() ${body} end
    inst:ListenForEvent("ping", act) inst:DoTaskInTime(0, function() act() end) inst:StartThread(function() act() end)
    local part = {} function part:OnUpdate() inst:StopUpdatingComponent(self) act() end
    inst:StartUpdatingComponent(part) end)`;
  const game = start([mod("a", main("fail()")), mod("b", main("print('ran')"))]);
  game.spawn("lamp").PushEvent("ping");
  game.tick(3);
  expect(game.output).toHaveLength(4);
  expect(game.errors.map(({ during }) => during)).toEqual([
    `a listener for "ping"`,
    "a task",
    "a thread",
    "OnUpdate",
  ]);
});

test("a mod that fails every tick is logged a few times, and switched off until its next reload", () => {
  const main = `TUNING.FUEL = 1 AddSimPostInit(function() GetWorldEntity():DoPeriodicTask(0, function() fail() end) end)`;
  const game = start([mod("m", main)]);
  game.tick(100);
  expect([game.errors.length, game.status("m"), game.run("return TUNING.FUEL")]).toEqual([
    5,
    "switched off",
    10,
  ]);
  game.runtime.mods.reload("m");
  expect([game.status("m"), game.run("return TUNING.FUEL")]).toEqual(["running", 1]);
});

test("a host can ask for errors to be thrown", () => {
  const game = startPlain([
    mod("m", `AddSimPostInit(function() GetWorldEntity():DoTaskInTime(0, function() fail() end) end)`),
  ]);
  expect(() => game.tick()).toThrow(`error in mod "m"`);
});

test("conflicts are reported with both mods' names", () => {
  const files = { "scripts/prefabs/x.lua": `return Prefab("x", CreateEntity)` };
  const shared = (fuel) => `${LAMP} PrefabFiles = { "x" } TUNING.FUEL = ${fuel}
    local burn = Lamp.Burn function Lamp:Burn(...) return burn(self, ...) end function Lamp:Cost() return 1 end`;
  const game = start([
    mod("a", `${shared(1)} AddHook(Lamp, "Burn", print, { priority = 2 })`, files),
    mod("b", shared(2), files),
  ]);
  const { conflicts, hooks, effects } = game.runtime.mods.inspect();
  expect(conflicts.map(({ kind, name, mods }) => [kind, name, ...mods])).toEqual([
    ["write", "TUNING.FUEL", "a", "b"],
    ["cut-off hook", "Lamp.Cost", "a", "b"],
    ["prefab", "Prefabs.x", "a", "b"],
  ]);
  expect(hooks[0]).toEqual({
    name: "Lamp.Burn",
    chain: [
      { mod: "b", by: "assignment" },
      { mod: "a", by: "AddHook", priority: 2 },
      { mod: "a", by: "assignment" },
    ],
  });
  expect(effects.b).toEqual(["a write to TUNING.FUEL", `the prefab "x"`]);
});

test("a bad argument is the caller's fault, not that of a mod that wraps the method", () => {
  const game = start([
    mod("caller", `AddPrefabPostInit("lamp", function(inst) inst.components.lamp:Cost({}) end)`),
    mod("wrapper", `${LAMP} local cost = Lamp.Cost function Lamp:Cost(...) return (cost(self, ...)) end`),
  ]);
  game.spawn("lamp");
  expect(game.errors).toMatchObject([{ mod: "caller", line: 1 }]);
});

test("a hook that passes on a bad argument of its own is passed over", () => {
  const game = start([
    mod("m", `${LAMP} AddHook(Lamp, "Burn", function(next, self) return next(self, {}) end)`),
  ]);
  expect(game.run(`return SpawnPrefab("lamp").components.lamp:Burn(2)`)).toBe(8);
  expect(game.errors).toMatchObject([{ mod: "m", line: 2 }]);
});
