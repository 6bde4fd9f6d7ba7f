import { expect, test } from "vitest";
import { mod, startBare, startWith } from "../../../helpers.js";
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

test("the stock player keeps its items and state, and stock items follow TUNING", () => {
  const main = (
    damage,
  ) => `TUNING.SPEAR_DAMAGE = ${damage} AddPlayerPostInit(function(inst) inst:AddTag("v${damage}") end)
    AddPrefabPostInit("world", function() end)`;
  const game = start([mod("a", main(1))], startWith);
  const { player } = game;
  const [spear, log] = [game.spawn("spear"), game.spawn("log")];
  player.components.inventory.Equip(spear);
  player.components.inventory.GiveItem(log, 3);
  player.components.health.DoDelta(-20);
  spear.components.finiteuses.Use(5);
  const entities = game.world.entities.size;
  for (const version of [main(2), `${main(3)} AddPlayerPostInit(function() fail() end)`]) {
    game.edit("a", version);
    const { inventory, health } = player.components;
    expect([
      inventory.GetEquippedItem("hands") === spear,
      inventory.GetItemInSlot(3) === log,
      game.world.player === player,
    ]).toEqual([true, true, true]);
    expect([
      player.HasTag("v2"),
      health.currenthealth,
      spear.components.weapon.damage,
      spear.components.finiteuses.current,
    ]).toEqual([true, 130, 2, 145]);
    expect(game.world.entities.size).toBe(entities);
  }
  game.tick(5);
  expect(game.errors).toHaveLength(1);
});
