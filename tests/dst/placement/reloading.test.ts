import { expect, test } from "vitest";
import { mod } from "../../helpers.js";
import { startBuilding, startBundled } from "./stock.js";

const BUNDLED = "geometric-placement";

test("unloading the mod that set the grid turns it off, even after a key has set it again", () => {
  const game = startBundled();
  game.startChest();
  game.press("V");
  game.runtime.mods.unload(BUNDLED);
  game.hover(3.3, 1.1);
  expect([game.preview(), game.markers()]).toEqual([[3.3, 1.1], []]);
  expect(game.run("return AllRecipes.treasurechest.min_spacing")).toBe(1);
  expect(game.run("return ACTIONS.TILL.tile_placer")).toBeUndefined();
});

test("reloads pile nothing up, and a new option takes effect on the placement in progress", () => {
  const game = startBundled();
  game.startChest();
  game.hover(3.3, 1.1);
  const entities = game.world.entities.size;
  for (let i = 0; i < 3; i++) expect(game.runtime.mods.reload(BUNDLED).ok).toBe(true);
  game.tick(2);
  expect([game.preview(), game.world.entities.size]).toEqual([[3.5, 1], entities]);
  expect(game.run("return AllRecipes.treasurechest.min_spacing")).toBe(0.9);

  game.runtime.mods.configure(BUNDLED, { GEOMETRY: "X_HEXAGON" });
  game.tick(2);
  expect(game.markers()).toHaveLength(331);
});

const TOUCHES = [
  ["the player", `AddPlayerPostInit(function(inst) inst:AddTag("touched") end)`],
  ["every placer", `AddComponentPostInit("placer", function(self) self.radius = 2 end)`],
  ["everything", `AddPrefabPostInitAny(function(inst) inst:AddTag("touched") end)`],
];

test.each(TOUCHES)("a chest is still being placed after a reload that touches %s", (_what, main) => {
  const game = startBundled();
  game.startChest();
  game.hover(3.3, 1.1);
  expect(game.runtime.mods.load(mod("toucher", main)).ok).toBe(true);
  expect(game.runtime.mods.reload("toucher").ok).toBe(true);
  game.tick(2);
  expect([game.spots("treasurechest_placer"), game.markers().length]).toEqual([[[3.5, 1]], 441]);
  game.run("ThePlayer.components.builder:AddRecipe('treasurechest')");
  game.click(3.3, 1.1);
  expect([game.spots("treasurechest"), game.markers().length]).toEqual([[[3.5, 1]], 0]);
});

test.each(TOUCHES)("a held item is still being deployed after a reload that touches %s", (_what, main) => {
  const game = startBundled();
  game.run(`hold("pinecone", 1)`);
  game.hover(3.3, 1.1);
  expect(game.runtime.mods.load(mod("toucher", main)).ok).toBe(true);
  game.tick(2);
  expect([game.spots("pinecone_placer"), game.markers().length]).toEqual([[[3.5, 1]], 441]);
  game.click(3.3, 1.1);
  expect(game.spots("pinecone_sapling")).toEqual([[3.5, 1]]);
});

test("a placement takes up the reloaded recipe, and ends when its recipe is unloaded", () => {
  const hut = (spacing) =>
    `AddRecipe2("hut", {}, GLOBAL.TECH.NONE, { placer = "treasurechest_placer", min_spacing = ${spacing} })`;
  const game = startBuilding({ hut: { "modmain.lua": hut(1) } });
  game.run("DoRecipeClick(ThePlayer, AllRecipes.hut)");
  game.runtime.mods.load(mod("hut", hut(5)));
  expect(game.player.components.placer.recipe.min_spacing).toBe(5);
  game.runtime.mods.unload("hut");
  expect([game.player.components.placer, game.named("treasurechest_placer")]).toEqual([undefined, []]);
});
