import { createRuntime } from "moonhook/embed";
import { expect, test } from "vitest";
import { mod, startBare, startPlain } from "../helpers.js";

test("real time passes in whole frames, and what is left over is kept", () => {
  const { runtime, world } = startPlain();
  expect([0.02, 0.02, 0.07].map((seconds) => runtime.advance(seconds))).toEqual([0, 1, 2]);
  expect(world.clock.ticks).toBe(3);
});

test("real time follows the time scale, never runs back, and does not race after a stall", () => {
  const { runtime, run } = startBare();
  expect([60, 0, -1, Number.NaN].map((seconds) => runtime.advance(seconds))).toEqual([5, 0, 0, 0]);
  run("TheSim:SetTimeScale(0.5)");
  expect(runtime.advance(0.21)).toBe(3);
});

test("a host learns which prefabs a mod brings, for as long as it runs", () => {
  const { runtime } = startPlain([
    mod("lamps", `PrefabFiles = { "lamps" }`, {
      "scripts/prefabs/lamps.lua": `return Prefab("lamp", CreateEntity), Prefab("torch", CreateEntity)`,
    }),
    mod("other", ""),
  ]);
  expect(runtime.mods.prefabs("lamps")).toEqual(["lamp", "torch"]);
  expect(runtime.mods.prefabs("other")).toEqual([]);
  runtime.mods.disable("lamps");
  expect(runtime.mods.prefabs("lamps")).toEqual([]);
});

test.each([["mods"], [["mods/mine"]], [[{ id: "mine", "modmain.lua": "" }]]])(
  "a host that gives %j as its mods learns what a mod is",
  (mods) => {
    expect(() => createRuntime().start({ mods })).toThrow(
      "a mod is { id, files }, or one of those that findMods",
    );
  },
);

test("a host is warned when it exposes an object whose class has no declaration", () => {
  const { runtime, warnings } = startPlain();
  runtime.expose({ game: new (class Game {})(), plain: {}, nothing: undefined });
  expect(warnings).toEqual([
    'Lua can reach nothing in "game": its class needs a static api = declareClass(…)',
  ]);
});

test("a host that misspells a prefab is offered the nearest", () => {
  const game = startPlain([], { define: (runtime) => runtime.definePrefab("spider", () => {}) });
  expect(() => game.spawn("spidr")).toThrow('there is no prefab "spidr"; did you mean "spider"?');
});
