import { expect, test } from "vitest";
import { mod, startBare } from "../../../helpers.js";
import { defineLamp } from "../../../lamp.js";

function start(mods, begin = startBare) {
  const errors = [];
  const game = begin(mods, {
    define: begin === startBare ? defineLamp : undefined,
    onError: (error) => errors.push(error),
  });
  const edit = (id, main, files = {}) => {
    Object.assign(mods.find((entry) => entry.id === id).files, { "modmain.lua": main, ...files });
    return game.runtime.mods.reload(id);
  };
  return { ...game, errors, edit, mods: game.runtime.mods };
}

test("a replica that a mod added goes with it", () => {
  const files = { "scripts/components/lamp_replica.lua": "return Class(function() end)" };
  const game = start([mod("a", `AddReplicableComponent("lamp")`, files)]);
  const inst = game.spawn("lamp");
  expect(inst.replica.lamp).toBeDefined();
  game.mods.unload("a");
  expect([inst.replica.lamp, game.spawn("lamp").replica.lamp, game.errors]).toEqual([
    undefined,
    undefined,
    [],
  ]);
});
