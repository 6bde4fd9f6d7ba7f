import { expect, test } from "vitest";
import { mod, startBare, startPlain, startWith } from "../helpers.js";
import { defineLamp, Lamp } from "../lamp.js";

const LAMP = `local Lamp = require("components/lamp")\n`;
const wrap = (tag) =>
  `${LAMP} local label = Lamp.Label function Lamp:Label(text) return "${tag}" .. label(self, text) end`;

function start(mods, begin = startPlain) {
  const errors = [];
  const game = begin(mods, {
    define: begin === startWith ? undefined : defineLamp,
    onError: (error) => errors.push(error),
  });
  const edit = (id, main, files = {}) => {
    Object.assign(mods.find((entry) => entry.id === id).files, { "modmain.lua": main, ...files });
    return game.runtime.mods.reload(id);
  };
  return { ...game, errors, edit, mods: game.runtime.mods };
}

test("removing the middle of three mods that wrap one method keeps the rest", () => {
  const game = start(["a", "b", "c"].map((id) => mod(id, wrap(id))));
  const { lamp } = game.spawn("lamp").components;
  expect(game.mods.disable("b").ran).toEqual(["c"]);
  expect(lamp.Label("x")).toBe("ca<x>");
  game.mods.enable("b");
  expect(lamp.Label("x")).toBe("cba<x>");
  for (const id of ["a", "b", "c"]) game.mods.unload(id);
  expect(lamp.Label).toBe(Lamp.prototype.Label);
});

test("a mod and entities that have nothing to do with the change are left alone", () => {
  const game = start([
    mod("a", `AddPrefabPostInit("lamp", print)`),
    mod("b", `print("b") AddPrefabPostInit("stone", function(inst) inst.n = 0 end)`),
  ]);
  game.run(`Stone = SpawnPrefab("stone") Stone.n = 5 SpawnPrefab("lamp")`);
  expect(game.edit("a", "")).toMatchObject({
    ok: true,
    ran: ["a"],
    rebuilt: 1,
    changedFiles: ["modmain.lua"],
  });
  expect(game.run("return Stone.n")).toBe(5);
});

test("a touched entity is the same object, with its saved state and others' listeners, on the new code", () => {
  const main = (tag) => `AddPrefabPostInit("lamp", function(inst)
    inst:AddTag("${tag}") inst.${tag} = true inst:ListenForEvent("ping", function() print("${tag}") end) end)`;
  const game = start([mod("a", main("old")), mod("b", main("other"))]);
  const inst = game.spawn("lamp", 3, 4);
  inst.components.lamp.Burn(4);
  inst.ListenForEvent("ping", () => game.output.push("host"));
  game.run(`Inst = Ents[${inst.GUID}] Inst:ListenForEvent("ping", function() print("script") end)`);
  game.edit("a", main("new"));
  inst.PushEvent("ping");
  expect(game.output.sort()).toEqual(["host", "new", "other", "script"]);
  expect([inst.HasTag("old"), inst.HasTag("new"), inst.components.lamp.fuel, inst.GetPosition().x]).toEqual([
    false,
    true,
    6,
    3,
  ]);
  expect(game.run("return Inst.new and Inst.old == nil and Inst:IsValid()")).toBe(true);
});

test("live entities run a Lua component's new methods, and what is never saved goes", () => {
  const files = (body) => ({
    "scripts/components/count.lua": `local Count = Class(function(self) self.n = 0 end)
      function Count:OnSave() return { n = self.n } end function Count:OnLoad(data) self.n = data.n end
      function Count:Step() self.n = ${body} return self.n end return Count`,
    "scripts/prefabs/things.lua": `local function make(persists) return function()
        local inst = CreateEntity() inst.entity:AddTransform() inst:AddComponent("count") inst.persists = persists return inst end end
      return Prefab("counter", make(true)), Prefab("spark", make(false))`,
  });
  const game = start([mod("a", `PrefabFiles = { "things" }`, files("self.n + 1"))]);
  const [counter, spark] = [game.spawn("counter"), game.spawn("spark")];
  counter.components.count.Step();
  game.edit("a", `PrefabFiles = { "things" }`, files("self.n + 10"));
  expect([counter.components.count.Step(), spark.IsValid()]).toEqual([11, false]);
});

test.each([
  ["a syntax error", "\nx = = 1"],
  ["its main file", `${wrap("new")} fail()`],
  ["a prefab file", `${wrap("new")} PrefabFiles = { "absent" }`],
  ["a post-init", `${wrap("new")} AddPrefabPostInit("lamp", function(inst) inst:AddTag("new") fail() end)`],
  ["a sim post-init", `${wrap("new")} AddSimPostInit(function() SpawnPrefab("stone") fail() end)`],
])("after a failure in %s, the old version runs on untouched", (_, broken) => {
  const old = `${wrap("old")} AddPrefabPostInit("lamp", function(inst) inst:DoPeriodicTask(0, function() print("old") end) end)`;
  const game = start([mod("a", old), mod("b", wrap("b"))]);
  const inst = game.spawn("lamp");
  const { lamp } = inst.components;
  game.run(`Ents[${inst.GUID}].unsaved = 1`);
  expect(game.edit("a", broken)).toMatchObject({ ok: false, error: { mod: "a" } });
  game.tick();
  expect(inst.components.lamp).toBe(lamp);
  expect([lamp.Label("x"), inst.HasTag("new"), game.output, game.world.entities.size]).toEqual([
    "bold<x>",
    false,
    ["old"],
    2,
  ]);
  expect([game.errors.length, game.run(`return Ents[${inst.GUID}].unsaved`)]).toEqual([1, 1]);
});

test("writes from tasks and post-inits are undone, and never doubled", () => {
  const game = start([
    mod(
      "a",
      `AddSimPostInit(function() GetWorldEntity():DoTaskInTime(0, function() ${wrap("late")} end) end)
      AddPrefabPostInit("lamp", function() end)`,
    ),
    mod("b", `_G.Prices = { oil = 10 }`),
    mod("c", `AddPrefabPostInit("lamp", function() Prices.oil = Prices.oil - 1 end)`),
  ]);
  const inst = game.spawn("lamp");
  for (const id of ["a", "c", "b", "a"]) {
    game.mods.reload(id);
    game.tick();
    expect([inst.components.lamp.Label(""), game.run("return Prices.oil")], id).toEqual(["late<>", 9]);
  }
});

test("a hook on one instance, made in play, goes with its mod", () => {
  const game = start([
    mod("a", "function _G.Dim(inst) function inst.components.lamp:Cost() return 0 end end"),
  ]);
  const inst = game.spawn("lamp");
  game.runtime.call("Dim", inst);
  expect(inst.components.lamp.Burn()).toBe(10);
  game.mods.unload("a");
  expect(inst.components.lamp.Burn()).toBe(9);
});

test("a mod can tell a reload, and carry data across", () => {
  const main =
    "local data = GetReloadData() data.runs = (data.runs or 0) + 1 print(IsModReloading(), data.runs, GetWorldEntity())";
  const game = start([mod("a", main)]);
  game.edit("a", `${main} fail()`);
  game.edit("a", main);
  expect(game.output).toEqual(["false\t1\tnil", "true\t2\tnil", "true\t2\tnil"]);
});

test("a dependent mod stops and comes back with its dependency", () => {
  const game = start([mod("a", "_G.Api = {}"), mod("b", "Api.used = true")]);
  game.mods.disable("a");
  expect(game.mods.list().map(({ status }) => status)).toEqual(["disabled", "failed"]);
  game.mods.enable("a");
  expect(game.run("return Api.used")).toBe(true);
});

test("after 1,000 reloads each hook, listener and timer fires once, and nothing has piled up", () => {
  const main = `${LAMP} AddHook(Lamp, "Burn", function(next, ...) print("hook") return next(...) end)
    GLOBAL.TheInput:AddKeyDownHandler(97, function() print("key") end)
    AddPrefabPostInit("lamp", function(inst) inst:ListenForEvent("ping", function() print("listener") end, GLOBAL.TheWorld) end)
    AddSimPostInit(function() GLOBAL.TheWorld:DoPeriodicTask(1, function() print("timer") end) end)`;
  const game = start([mod("a", main), mod("b", wrap("b"))], startBare);
  const inst = game.spawn("lamp");
  const measure = () => [
    game.world.entities.size,
    game.world.scheduler.live,
    game.run("collectgarbage() return gcinfo()"),
  ];
  game.mods.reload("a");
  const before = measure();
  for (let i = 0; i < 1000; i++) game.mods.reload("a");
  expect(measure()).toEqual(before);
  inst.components.lamp.Burn();
  game.run("drive.key(97) TheWorld:PushEvent('ping') drive.wait(1)");
  expect(game.output).toEqual(["hook", "key", "listener", "timer"]);
});

test("a function that a set-up wraps a tick later, on an object written in Lua, is wrapped once", () => {
  const main = `AddSimPostInit(function() GetWorldEntity():DoTaskInTime(0, function()
    local speak = Parrot.speak function Parrot.speak() return "a" .. speak() end end) end)`;
  const game = start([mod("a", main)]);
  game.run(`Parrot = { speak = function() return "!" end } drive.tick()`);
  game.edit("a", main);
  expect(game.run("drive.tick() return Parrot.speak()")).toBe("a!");
  game.mods.disable("a");
  expect(game.run("return Parrot.speak()")).toBe("!");
});

test("a script's wrapper goes around the new version, and its plain value gives way", () => {
  const game = start([mod("a", `${wrap("old")} _G.Version = 1`)]);
  const { lamp } = game.spawn("lamp").components;
  game.run(`${wrap("s")} Version = nil`);
  game.edit("a", `${wrap("new")} _G.Version = 2`);
  expect([lamp.Label("x"), game.run("return Version")]).toEqual(["snew<x>", 2]);
  game.mods.disable("a");
  expect(lamp.Label("x")).toBe("s<x>");
});

test("a refused version's OnLoad does not reach the tables of the old one", () => {
  const main = (onLoad) => `AddPrefabPostInit("stone", function(inst) inst.list = { 1 }
    function inst:OnSave(data) data.list = inst.list end function inst:OnLoad(data) ${onLoad} end end)`;
  const game = start([mod("a", main(""))]);
  game.run(`Stone = SpawnPrefab("stone")`);
  expect(game.edit("a", main("data.list[1] = 2 fail()")).ok).toBe(false);
  expect(game.run("return Stone.list[1]")).toBe(1);
});

test("a write from a task to a table within TUNING is undone", () => {
  const main = `AddSimPostInit(function() GLOBAL.TheWorld:DoTaskInTime(0, function() TUNING.BOAT.MASS = -1 end) end)`;
  const game = start([mod("a", main)], startWith);
  expect(game.run("drive.tick() return TUNING.BOAT.MASS")).toBe(-1);
  game.mods.disable("a");
  expect(game.run("return TUNING.BOAT.MASS")).not.toBe(-1);
});

test("a mod that only sets fields in a post-init does not run again with its neighbour", () => {
  const game = start(
    ["a", "b"].map((id) => mod(id, `AddPrefabPostInit("stone", function(inst) inst.${id} = 1 end)`)),
  );
  game.spawn("stone");
  expect([1, 2].map(() => game.mods.reload("a").ran)).toEqual([["a"], ["a"]]);
});

test("a component that a script added stays, with its state, on the new code", () => {
  const file = (step) => ({
    "scripts/components/count.lua": `local Count = Class(function(self) self.n = 0 end)
      function Count:Up() self.n = self.n + ${step} return self.n end
      function Count:OnSave() return { n = self.n } end function Count:OnLoad(data) self.n = data.n end
      return Count`,
  });
  const game = start([mod("a", "", file(1))]);
  game.run(`Stone = SpawnPrefab("stone") Stone:AddComponent("count"):Up()`);
  const counts = [10, 100].map(
    (step) => game.edit("a", "", file(step)) && game.run("return Stone.components.count:Up()"),
  );
  expect(counts).toEqual([11, 111]);
});

test("sim post-inits that share a value run in their mods' order", () => {
  const main = (tag) => `AddSimPostInit(function() _G.Trail = (Trail or "") .. "${tag}" end)`;
  const game = start([mod("a", ""), mod("b", main("b"))]);
  game.edit("a", main("a"));
  expect(game.run("return Trail")).toBe("ab");
});
