import { modFolder } from "moonhook/node";
import { expect, test } from "vitest";
import { stage } from "../game/prefabs/scene.js";
import { startWith } from "../helpers.js";

const TRIAL = `
  victim, trap = spawn("dummy", 10), spawn("trap_teeth", 10)
  spear, suit = equip("spear"), equip("armormarble")
  strike(monster())
  player.components.combat:GetAttacked(nil, 100)
  drive.wait(1)
`;

/** The trap's victim's health, the trap's and the spear's uses, and the player's health. */
function outcome(options) {
  const game = startWith([modFolder("mods/house-rules")], {
    config: { "house-rules": { configuration_options: options } },
  });
  return stage(game, TRIAL).see(
    "hp(victim), trap.components.finiteuses.current, spear.components.finiteuses.current, hp(player)",
  );
}

test("by default, weapons last twice as long and armor absorbs at most 80%", () => {
  expect(outcome({})).toBe("40 9 149.5 130");
});

test("each option changes its own rule", () => {
  expect(outcome({ trap_damage: 0.5, monster_health: 2, durability: 0.5, max_absorption: 1 })).toBe(
    "170 9 148 145",
  );
});
