import { findMods } from "moonhook/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { createGame } from "../../examples/miniplex/game.js";
import { openToMods } from "../../examples/miniplex/modding.js";

function spyOn(method) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

/** Where a leaf is after a second, and what else the world holds. */
function observe({ world, step }) {
  const leaf = world.add({ name: "leaf", position: { x: 0, y: 20 }, velocity: { x: 0, y: 0 } });
  step(1);
  world.remove(leaf);
  return { ...leaf.position, others: world.entities.map(({ name }) => name), winds: world.with("wind").size };
}

test("a mod of a miniplex world has each effect once after ten reloads, and none after a disable", () => {
  const [warnings, errors] = [spyOn("warn"), spyOn("error")];
  const game = createGame();
  game.world.add({ name: "tree", position: { x: 0, y: 0 } });
  const plain = { x: 0, y: 10, others: ["tree"], winds: 0 };
  const modded = { x: 4, y: 15, others: ["tree", "fan"], winds: 1 };
  expect(observe(game)).toEqual(plain);

  const runtime = openToMods(game).start({ mods: findMods("examples/miniplex/mods") });
  onTestFinished(() => runtime.dispose());
  expect(observe(game)).toEqual(modded);

  for (let round = 0; round < 10; round++) {
    expect(runtime.mods.reload("wind")).toMatchObject({ ok: true, ran: ["wind"] });
    expect(observe(game)).toEqual(modded);
  }

  runtime.mods.disable("wind");
  expect([observe(game), warnings, errors]).toEqual([plain, [], []]);
});

test("the miniplex example drops a leaf with its mod and without", async () => {
  const printed = spyOn("log");
  await import("../../examples/miniplex/main.js");
  expect(printed.flat()).toEqual([
    "modded: the leaf lands at x = 11.5; the world has fan, leaf",
    "plain: the leaf lands at x = 0; the world has leaf",
  ]);
});
