import { modFolder } from "moonhook/node";
import { expect, test } from "vitest";
import { stage } from "../game/prefabs/scene.js";
import { startWith } from "../helpers.js";

const withSpear = (setup) => stage(startWith([modFolder("mods/storm-spear")]), setup);

test("a hit arcs to the nearest other monster, and spares friends", () => {
  const { game, see } = withSpear(`
    spear = equip("storm_spear")
    friend, second, third = monster(100, 2, "companion"), monster(100, 3), monster(100, 4)
  `);
  expect(see("hp(strike(monster())), hp(friend), hp(second), hp(third)")).toBe("58 100 85 100");
  expect(see("spear.components.finiteuses.current, spear:GetDisplayName()")).toBe("119 Storm Spear");
  expect(game.warnings).toEqual([]);
});

test("it is made from a spear and two gold nuggets", () => {
  const { see } = withSpear(`
    inventory = player.components.inventory
    for _, prefab in ipairs({ "spear", "goldnugget", "goldnugget" }) do inventory:GiveItem(SpawnPrefab(prefab)) end
    player.components.builder:MakeRecipe(AllRecipes.storm_spear)
    drive.wait(3)
  `);
  expect(see(`#all("storm_spear"), #all("spear"), #all("goldnugget")`)).toBe("1 0 0");
});
