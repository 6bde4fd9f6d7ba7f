import { readFileSync } from "node:fs";
import { createRuntime as createBareRuntime } from "moonhook/bare";
import { createRuntime } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod, startPlain } from "../helpers.js";

const coins = (worth) =>
  mod(
    "coins",
    `RegisterPrefabs(Prefab("coin", function()
      local inst = CreateEntity()
      inst.entity:AddTransform()
      inst:AddTag("coin")
      inst.worth, inst.flips = ${worth}, 0
      inst:ListenForEvent("flip", function() inst.flips = inst.flips + 1 end)
      inst.OnSave = function(_, data) data.flips = inst.flips end
      inst.OnLoad = function(_, data) inst.flips = data.flips end
      return inst
    end))
    local data = GetModSaveData()
    data.runs = (data.runs or 0) + 1`,
  );
const STATE = 'local coin = FindEntities(0, 0, 0, 9, { "Coin" })[1] return coin.worth .. " " .. coin.flips';

test("a reload rebuilds an entity in place, with its saved state, and a save brings it back", () => {
  const game = startPlain([coins(1)]);
  const coin = game.spawn("coin", 3, 4);
  coin.PushEvent("flip");
  expect(game.runtime.mods.load(coins(5))).toMatchObject({ ok: true, rebuilt: 1 });
  coin.PushEvent("flip");
  expect(game.run(STATE)).toBe("5 2");

  const save = game.runtime.save();
  const later = startPlain([coins(7)], { save });
  expect(later.run(STATE)).toBe("7 2");
  expect(later.world.entities.get(coin.GUID).GetPosition().Get()).toEqual([3, 0, 4]);
  expect(JSON.parse(later.runtime.save()).contents.mods).toEqual([
    { id: "coins", version: "", data: { runs: 3 } },
  ]);
});

test.each([20, 30, 60, 144])("at %i ticks in a second, tasks and threads keep real time", (tickRate) => {
  const main = `AddSimPostInit(function()
    GetWorldEntity():DoTaskInTime(1, function() print("task", GetTick()) end)
    StartThread(function() Sleep(2) print("thread", GetTick()) end)
  end)`;
  const game = startPlain([mod("a", main)], { tickRate });
  game.run("drive.wait(3)");
  expect(game.output).toEqual([`task\t${tickRate}`, `thread\t${2 * tickRate + 1}`]);
  expect(game.runtime.advance(2.5 / tickRate)).toBe(2);
  expect(startPlain([], { save: game.runtime.save(), tickRate: 10 }).world.clock.time).toBeCloseTo(3, 0);
});

test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY, "60"])("the tick rate %s is refused", (tickRate) => {
  expect(() => createRuntime({ tickRate })).toThrow("tickRate must be");
});

test("a sim post-init that only listens leaves the world entity alone, and one that changes it is undone", () => {
  const game = startPlain([
    mod("a", 'AddSimPostInit(function() GetWorldEntity():ListenForEvent("x", print) end)'),
  ]);
  expect(game.runtime.mods.reload("a").rebuilt).toBe(0);
  game.runtime.mods.load(mod("a", 'AddSimPostInit(function() GetWorldEntity():AddTag("cursed") end)'));
  expect(game.world.root.HasTag("cursed")).toBe(true);
  game.runtime.mods.unload("a");
  expect(game.world.root.HasTag("cursed")).toBe(false);
});

test("a save of another entry point keeps all that it holds, and one from here is refused there", () => {
  const save = readFileSync(new URL("../fixtures/save-version-1.json", import.meta.url), "utf8");
  const before = JSON.parse(save).contents;
  const after = JSON.parse(startPlain([], { save }).runtime.save()).contents;
  for (const key of ["ticks", "map", "players", "entities", "mods"])
    expect(after[key], key).toEqual(before[key]);
  expect(() => createBareRuntime().start({ save: startPlain().runtime.save() })).toThrow("it has no map");
});
