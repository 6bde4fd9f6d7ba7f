import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

test("a mod's recipe is filed, costs items and health, and makes its product", () => {
  const game = startWith({
    "modmain.lua": `AddRecipe2("bloodrocks",
      { Ingredient("log", 2), Ingredient(GLOBAL.CHARACTER_INGREDIENT.HEALTH, 20) },
      GLOBAL.TECH.NONE, { product = "rocks", numtogive = 3 }, { "REFINE" })`,
  });
  const { inventory, health } = game.player.components;
  for (let i = 0; i < 3; i++) inventory.GiveItem(game.spawn("log"));
  game.run(`ThePlayer.components.builder:MakeRecipeFromMenu(AllRecipes.bloodrocks) drive.wait(2)`);
  expect([inventory.Has("log")[1], inventory.Has("rocks")[1], health.currenthealth]).toEqual([1, 3, 130]);
  expect(game.run("return CRAFTING_FILTERS.MODS.recipes[1]")).toBe("bloodrocks");
  expect(game.run("return table.contains(CRAFTING_FILTERS.REFINE.recipes, 'bloodrocks')")).toBe(true);
});

test("a character's recipe needs the tag, and `canbuild` may refuse with a reason", () => {
  const game = startWith({
    "modmain.lua": `AddCharacterRecipe("rocks", {}, GLOBAL.TECH.NONE,
      { builder_tag = "mason", canbuild = function() return false, "TIRED" end })`,
  });
  const { builder } = game.player.components;
  expect(builder.KnowsRecipe("rocks")).toBe(false);
  game.player.AddTag("mason");
  expect(builder.KnowsRecipe("rocks")).toBe(true);
  expect(builder.DoBuild("rocks")).toEqual([false, "TIRED"]);
  expect(game.run("return CRAFTING_FILTERS.CHARACTER.recipes[1]")).toBe("rocks");
});

test("post-inits run at once on what exists, and only the `any` form on later recipes", () => {
  const game = startWith({
    "modmain.lua": `
      AddRecipePostInit("spear", function(recipe) print("named", recipe.name) end)
      AddRecipePostInitAny(function(recipe) if recipe.name == "spear" then print("any", #recipe.ingredients) end end)
      AddRecipe2("spear", { Ingredient("twigs", 1) }, GLOBAL.TECH.NONE)`,
  });
  expect(game.output).toEqual(["named\tspear", "any\t3", "any\t1"]);
});

test("the older functions still work, and a deconstruction recipe cannot be built", () => {
  const game = startWith({
    "modmain.lua": `
      local tab = AddRecipeTab("Huts", 5, "huts.xml", "huts.tex")
      AddRecipe("hut", { Ingredient("log", 1) }, tab, GLOBAL.TECH.NONE, "hut_placer", 2)
      AddDeconstructRecipe("ruin", { Ingredient("rocks", 1) })`,
  });
  game.run(`print(AllRecipes.hut.placer, AllRecipes.hut.min_spacing, AllRecipes.hut.tab.str)
    print(AllRecipes.ruin.ingredients[1].type, GetValidRecipe("ruin"))`);
  expect(game.output.slice(-2)).toEqual(["hut_placer\t2\tHuts", "rocks\tnil"]);
});

test("filters can be added, filled and emptied", () => {
  const game = startWith({
    "modmain.lua": `
      AddRecipeFilter({ name = "huts", atlas = "huts.xml", image = "huts.tex" }, 2)
      AddRecipeToFilter("axe", "HUTS")
      AddRecipeToFilter("spear", "HUTS")
      AddRecipeToFilter("spear", "HUTS")
      RemoveRecipeFromFilter("axe", "HUTS")`,
  });
  expect(game.run("return table.concat(CRAFTING_FILTER_DEFS[2].recipes, ' ')")).toBe("spear");
});
