import { expect, test } from "vitest";
import { isBlocked } from "./helpers.js";
import { startBundled } from "./stock.js";

const CTRL = 401;

const SNAPS = [
  ["SQUARE", [3.5, 1], 441],
  ["DIAMOND", [3.182458, 1.060819], 441],
  ["X_HEXAGON", [3.250488, 1.299233], 331],
  ["Z_HEXAGON", [3.464621, 1.00015], 331],
  ["FLAT_HEXAGON", [3.381248, 0.906003], 331],
  ["POINTY_HEXAGON", [3.346567, 0.89671], 331],
];

test.each(SNAPS)("GEOMETRY %s snaps the preview and the chest", (GEOMETRY, expected, markers) => {
  const game = startBundled({ GEOMETRY });
  game.startChest();
  game.hover(3.3, 1.1);
  expect([game.preview(), game.markers().length]).toEqual([expected, markers]);
  game.click(3.3, 1.1);
  expect([game.spots("treasurechest"), game.markers().length]).toEqual([[expected], 0]);
});

test.each([false, true])("with CTRL %s, snapping is on while that is the state of Ctrl", (option) => {
  const game = startBundled({ CTRL: option });
  game.startChest();
  const look = (isDown) => {
    game.run(`drive.key(${CTRL}, ${isDown})`);
    game.hover(3.3, 1.1);
    return [game.preview(), game.markers().length];
  };
  expect(look(option)).toEqual([[3.5, 1], 441]);
  expect(look(!option)).toEqual([[3.3, 1.1], 0]);
  game.press("B");
  expect(look(!option)).toEqual([[3.5, 1], 441]);
});

test("the geometry key swaps on release, and not while a menu is open", () => {
  const game = startBundled({ GEOMETRYTOGGLEKEY: "G" });
  game.startChest();
  const countAfter = (lua) => {
    game.run(`${lua} drive.tick(2)`);
    return game.markers().length;
  };
  expect(countAfter("drive.key(KEY_G, true)")).toBe(441);
  expect(countAfter("drive.key(KEY_G, false)")).toBe(331);
  expect(countAfter("drive.key(KEY_G, false)")).toBe(441);
  expect(
    countAfter(`TheFrontEnd:PushScreen(require("widgets/screen")("Menu")) drive.key(KEY_G, false)`),
  ).toBe(441);
});

test("the snap key moves the grid onto what is under the cursor", () => {
  const game = startBundled({ SNAPGRIDKEY: "N" });
  game.put("treasurechest", 2.1, 2.2);
  game.hover(2, 2);
  game.press("N");
  game.startChest();
  game.hover(5, 5);
  expect(game.preview()).toEqual([5.1, 5.2]);
});

test("SMARTSPACING and REDUCECHESTSPACING put chests 0.9 apart", () => {
  const game = startBundled({ SMARTSPACING: true });
  game.put("treasurechest", 0, 0);
  game.startChest();
  game.click(1, 0.1);
  expect(game.spots("treasurechest")).toEqual([
    [0, 0],
    [0.9, 0],
  ]);
  expect(startBundled({ REDUCECHESTSPACING: false }).run("return AllRecipes.treasurechest.min_spacing")).toBe(
    1,
  );
});

test("each size option governs its kind of grid, and BUILDGRID all", () => {
  const game = startBundled({ SMALLGRIDSIZE: 2, MEDGRIDSIZE: 1, BIGGRIDSIZE: 3 });
  game.run(`ThePlayer.components.inventory:Equip(SpawnPrefab("pitchfork")) drive.tick(2)`);
  expect(game.named("gridplacer")).toHaveLength(49 + 1);
  game.run(`hold("wall_wood_item", 1) drive.tick(2)`);
  expect(game.markers()).toHaveLength(9);
  game.startChest();
  game.tick(2);
  expect(game.markers()).toHaveLength(25);

  const bare = startBundled({ BUILDGRID: false });
  bare.startChest();
  bare.hover(3.3, 1.1);
  expect([bare.preview(), bare.markers()]).toEqual([[3.5, 1], []]);
});

test("the colour options paint markers, the near tile and the preview", () => {
  const game = startBundled({
    GOODCOLOR: "hidden",
    BADCOLOR: "red",
    NEARTILECOLOR: "blue",
    GOODPLACERCOLOR: "green",
    BADPLACERCOLOR: "hidden",
  });
  const tintOf = (inst) => inst.entity.IsVisible() && inst.AnimState.addColour.slice(0, 3);
  game.put("treasurechest", 3, 0);
  game.startChest();
  game.hover(1, 0);
  expect(game.markers().map(tintOf).filter(Boolean)).toEqual(Array(9).fill([1, 0.125, 0.125]));
  expect(game.named("tile_outline").map(tintOf)).toEqual([[0.125, 0.125, 1]]);
  expect(game.named("treasurechest_placer").map(tintOf)).toEqual([[0.125, 1, 0.125]]);
  game.hover(3, 0);
  expect(game.named("treasurechest_placer").map(tintOf)).toEqual([false]);
});

test("tiles have colours of their own", () => {
  const game = startBundled({ GOODTILECOLOR: "green", BADTILECOLOR: "hidden" });
  game.run(`
    TheWorld.Map:SetTile(251, 251, WORLD_TILES.DIRT)
    local turf = hold("pinecone", 1).components.deployable
    turf:SetDeployMode(DEPLOYMODE.TURF)
    turf:SetUseGridPlacer(true)`);
  game.hover(6, 6);
  const shown = game.named("gridplacer").filter((inst) => inst.entity.IsVisible());
  expect(shown.map((inst) => inst.AnimState.addColour)).toEqual([[0.125, 1, 0.125, 1]]);
});

test("HIDEPLACER hides the preview, and CONTROLLEROFFSET moves it off the player's feet", () => {
  const look = (options) => {
    const game = startBundled(options);
    game.world.input.hasController = true;
    game.startChest();
    game.tick(2);
    return [game.preview(), game.named("treasurechest_placer")[0].entity.IsVisible()];
  };
  expect(look({ HIDEPLACER: true })).toEqual([[0, 0], false]);
  expect(look({ CONTROLLEROFFSET: true })).toEqual([[1, 0], true]);
});

test("TIMEBUDGET limits how many markers one frame tests", () => {
  const testedUnder = (TIMEBUDGET) => {
    const game = startBundled({ TIMEBUDGET });
    game.startChest();
    return game.run(`
      local placer, tests = ThePlayer.components.placer, 0
      function os.clock() return tests / 10000 end
      function placer.testfn() tests = tests + 1 end
      placer:OnUpdate(0)
      return tests - 1`);
  };
  expect([0.1, 0.5, false].map(testedUnder)).toEqual([40, 160, 441]);
});

test.each([
  [true, [2.666667, 1.333333]],
  [false, [2.5, 1.1]],
])("with ACTION_TILL %s a hoe tills at %j", (ACTION_TILL, expected) => {
  const game = startBundled({ ACTION_TILL });
  game.run(`
    TheWorld.Map:SetTile(251, 251, WORLD_TILES.FARMING_SOIL)
    ThePlayer.components.inventory:Equip(SpawnPrefab("farm_hoe"))`);
  game.hover(2.5, 1.1);
  expect(game.markers().filter((marker) => !isBlocked(marker))).toHaveLength(ACTION_TILL ? 36 : 0);
  game.rightClick();
  expect(game.spots("farm_soil")).toEqual([expected]);
});

test.each([
  [
    "assignment",
    `local original = Placer.GetPreciseGridPoint
    function Placer:GetPreciseGridPoint(geometry, spacing, ...) return original(self, geometry, spacing * 4, ...) end`,
  ],
  [
    "AddHook",
    `AddHook(Placer, "GetPreciseGridPoint", function(next, self, geometry, spacing, ...)
      return next(self, geometry, spacing * 4, ...)
    end)`,
  ],
])("a second mod that widens the grid by %s changes where the chest lands", (_way, hook) => {
  for (const priority of [-20, 20]) {
    const wide = {
      "modinfo.lua": `priority = ${priority}`,
      "modmain.lua": `local Placer = require("components/placer")\n${hook}`,
    };
    const game = startBundled({}, { wide });
    game.startChest();
    game.click(3.3, 1.1);
    expect(game.spots("treasurechest")).toEqual([[4, 2]]);
  }
});
