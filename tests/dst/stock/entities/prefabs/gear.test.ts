import { expect, test } from "vitest";
import { scene } from "./scene.js";

test.each([
  ["spear", "66 149"],
  ["spear_wathgrithr", "57.5 199"],
  ["tentaclespike", "49 99"],
  ["nightsword", "32 99"],
  ["hammer", "83 74"],
  ["goldenaxe", "72.8 99.75"],
])("a hit with %s leaves health and uses at %s", (prefab, left) => {
  const { see } = scene(`item = equip("${prefab}")`);
  expect(see("hp(strike(monster())), item.components.finiteuses.current")).toBe(left);
});

test.each([
  ["armorgrass", "110 97.5"],
  ["armorwood", "130 235"],
  ["armormarble", "145 640"],
  ["footballhat", "130 235"],
  ["wathgrithrhat", "130 445"],
  ["voidclothhat", "130 750"],
])("a hit of 100 through %s leaves health and condition at %s", (prefab, left) => {
  const { see } = scene(`item = equip("${prefab}") player.components.combat:GetAttacked(monster(), 100)`);
  expect(see("hp(player), item.components.armor.condition")).toBe(left);
});

test("the player walks to a rock and mines it, and a spent pickaxe is gone", () => {
  const { run, see } = scene(
    `pick, rock = equip("pickaxe"), spawn("rock1", 6) pick.components.finiteuses:SetUses(1)`,
  );
  run(`act("MINE", rock, pick) drive.wait(3)`);
  expect(see("rock.components.workable.workleft, pick:IsValid()")).toBe("5 false");
});

test("a mod's own type of special damage passes armor, and meets its own defense", () => {
  const { see } = scene(
    `equip("armorwood") foe = monster() foe.frost, player.warmth = 12, 5 foe.components.combat:DoAttack(player)`,
    `require("components/spdamageutil").DefineSpType("frost", {
      GetDamage = function(inst) return inst.frost end,
      GetDefense = function(inst) return inst.warmth end,
    })`,
  );
  expect(see(`hp(player), require("components/spdamageutil").CollectSpDamage(foe).frost`)).toBe("143 12");
});
