import { expect, test } from "vitest";
import { startBuilding } from "./stock.js";

test("a chest is paid for, previewed, walked to and built", () => {
  const game = startBuilding();
  game.run(`
    local builder = ThePlayer.components.builder
    builder.freebuildmode = false
    builder:UnlockRecipe("treasurechest")
    give("boards", 4)
    DoRecipeClick(ThePlayer, GetValidRecipe("treasurechest"))`);
  expect(game.count("boards")).toBe(1);
  game.click(6.2, -3.4);
  expect(game.spots("treasurechest")).toEqual([[6.2, -3.4]]);
  expect(game.spots("treasurechest_placer")).toEqual([]);
  expect(game.player.GetDistanceSqToPoint(6.2, 0, -3.4)).toBeLessThan(4);
});

test("a structure that is not known and paid for is not built", () => {
  const game = startBuilding();
  game.run(`
    local builder = ThePlayer.components.builder
    builder.freebuildmode = false
    give("boards", 3)
    builder:BufferBuild("treasurechest")
    ThePlayer.components.playercontroller:StartBuildPlacementMode(GetValidRecipe("treasurechest"))`);
  game.click(3, 3);
  expect([game.spots("treasurechest"), game.count("boards")]).toEqual([[], 3]);
});

test("a station teaches a recipe when it is first made there", () => {
  const game = startBuilding();
  const { builder } = game.player.components;
  builder.freebuildmode = false;
  const makeBoards = () => game.run(`DoRecipeClick(ThePlayer, AllRecipes.boards) drive.wait(2)`);
  game.run(`give("log", 8)`);
  makeBoards();
  expect(game.count("boards")).toBe(0);

  const station = game.put("researchlab", 3, 0);
  makeBoards();
  expect([station.components.prototyper.on, builder.accessible_tech_trees.SCIENCE]).toEqual([true, 1]);
  station.Remove();
  makeBoards();
  expect([game.count("boards"), game.count("log"), builder.accessible_tech_trees.SCIENCE]).toEqual([2, 0, 0]);
});

test("what is learnt and paid for is saved", () => {
  const game = startBuilding();
  const restored = game.run(`
    ThePlayer.components.builder:UnlockRecipe("spear")
    ThePlayer.components.builder:BufferBuild("treasurechest")
    local builder = CreateEntity():AddComponent("builder")
    builder:OnLoad(ThePlayer.components.builder:OnSave())
    return builder:KnowsRecipe("spear") and builder:IsBuildBuffered("treasurechest") and not builder:KnowsRecipe("rope")`);
  expect(restored).toBe(true);
});

test("a pinecone is planted at the cursor, and not where it is blocked", () => {
  const game = startBuilding();
  game.run(`
    hold("pinecone", 3)
    ThePlayer:ListenForEvent("deployitem", function(_, data) print("deployed", data.prefab) end)
    TheWorld:ListenForEvent("itemplanted", function(_, data) print("planted", data.pos.x) end)`);
  game.click(4.25, 1.1);
  game.click(5.5, 1.1);
  expect(game.spots("pinecone_sapling")).toEqual([[4.25, 1.1]]);
  expect(game.output).toEqual(["deployed\tpinecone", "planted\t4.25"]);
  expect(game.count("pinecone")).toBe(2);
});

test("walls stand side by side in their cells, and the preview goes with the last one", () => {
  const game = startBuilding();
  game.run(`hold("wall_stone_item", 2)`);
  game.hover(3.9, 0.2);
  expect(game.spots("wall_stone_item_placer")).toEqual([[3.5, 0.5]]);
  game.click(3.9, 0.2);
  game.click(3.1, 1.9);
  expect(game.spots("wall_stone")).toEqual([
    [3.5, 0.5],
    [3.5, 1.5],
  ]);
  expect(game.spots("wall_stone_item_placer")).toEqual([]);
});

test("a pitchfork previews its tile, and strips it", () => {
  const game = startBuilding();
  game.run(`ThePlayer.components.inventory:Equip(SpawnPrefab("pitchfork"))`);
  game.hover(5, 5);
  expect(game.spots("gridplacer")).toEqual([[6, 6]]);
  game.click(5, 5);
  expect(game.run("return TheWorld.Map:GetTileAtPoint(6, 0, 6) == WORLD_TILES.DIRT")).toBe(true);
});

test("a mod's kit and placer work from MakeDeployableKitItem and MakePlacer", () => {
  const game = startBuilding({
    kit: {
      "modmain.lua": `PrefabFiles = { "kit" }`,
      "scripts/prefabs/kit.lua": `return MakeDeployableKitItem("kit", "treasurechest", "kit", "kit", "idle"),
        MakePlacer("kit_placer", "kit", "kit", "idle", false, false, false, 2, 90)`,
    },
  });
  game.run(`hold("kit", 1)`);
  game.click(5, 2);
  expect(game.spots("treasurechest")).toEqual([[5, 2]]);
  expect(game.named("treasurechest")[0].GetRotation()).toBe(90 - game.run("return TheCamera:GetHeading()"));
  expect(game.count("kit")).toBe(0);
});

test("each DEPLOYSPACING has its radius, a mod's own included", () => {
  const radii = startBuilding().run(`
    DEPLOYSPACING_RADIUS[7] = 9
    local deployable, radii = CreateEntity():AddComponent("deployable"), {}
    for spacing = 0, 7 do
      deployable:SetDeploySpacing(spacing)
      table.insert(radii, deployable:DeploySpacingRadius())
    end
    return table.concat(radii, " ")`);
  expect(radii).toBe("2 1 0.75 0 3.2 4 1.5 9");
});

test("a deploy helper shows its range while a recipe that it cares for is being placed", () => {
  const game = startBuilding();
  game.run(`
    for _, recipe in ipairs({ "treasurechest", "researchlab" }) do
      local helper = SpawnPrefab("researchlab"):AddComponent("deployhelper")
      helper:AddRecipeFilter(recipe)
      helper.onenablehelper = function(_, isenabled) print(recipe, isenabled) end
    end`);
  game.startChest();
  game.tick(10);
  expect(game.output).toEqual(["treasurechest\ttrue"]);
  game.rightClick();
  expect(game.output).toEqual(["treasurechest\ttrue", "treasurechest\tfalse"]);
});
