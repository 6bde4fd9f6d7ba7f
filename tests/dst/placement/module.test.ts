import { expect, test } from "vitest";
import { startBuilding } from "./stock.js";

const GRID = `local placement = require("placement")
  placement.SetGrid({ geometry = placement.GEOMETRIES.SQUARE, spacing = 0.75, time_budget = false })`;

const withGrid = (more = "") => startBuilding({ grid: { "modmain.lua": `${GRID}\n${more}` } });

test("the grid is off until a mod sets it, and nil turns it off again", () => {
  const game = startBuilding();
  game.startChest();
  game.hover(2, 2);
  expect([game.preview(), game.markers().length]).toEqual([[2, 2], 0]);
  game.run(GRID);
  game.tick(1);
  expect([game.preview(), game.markers().length]).toEqual([[2.25, 2.25], 441]);
  game.run(`require("placement").SetGrid(nil)`);
  game.tick(1);
  expect([game.preview(), game.markers().length]).toEqual([[2, 2], 0]);
});

test("GetPreciseGridPoint uses nothing of self, takes any geometry, and reads ORIGIN_OFFSETS", () => {
  const game = startBuilding();
  game.run(`
    local Placer, placement = require("components/placer"), require("placement")
    local bricks = { col_offset = Vector3(2, 0, 0), row_offset = { x = 1, y = 0, z = 1 } }
    local pt = Vector3(3.2, 0, 0.9)
    print(Placer:GetPreciseGridPoint(bricks, 1, "default", pt))
    print(Placer.GetPreciseGridPoint(nil, bricks, 1, "wall", pt))
    placement.ORIGIN_OFFSETS.default = Vector3(0.25, 0, 0)
    print(Placer.GetPreciseGridPoint({}, placement.GEOMETRIES.SQUARE, 1, "default", pt))
    print(placement.GetGridOffsetForPoint(bricks, pt, 1))`);
  expect(game.output).toEqual(["(3.00, 0.00, 1.00)", "(3.50, 0.00, 1.50)", "(3.25, 0.00, 1.00)", "1\t1"]);
});

test("a hook is given the very geometry that was set", () => {
  const game =
    withGrid(`AddHook(require("components/placer"), "GetPreciseGridPoint", function(next, self, geometry, ...)
    GLOBAL.ThePlayer.issquare = geometry == placement.GEOMETRIES.SQUARE
    return next(self, geometry, ...)
  end)`);
  game.startChest();
  game.hover(1, 1);
  expect(game.run("return ThePlayer.issquare")).toBe(true);
});

test.each([
  ["{ spacing = -1 }", "spacing must be a positive number"],
  ["{ spaceing = 1 }", 'no setting "spaceing"'],
  ["{ geometry = 'SQUARE' }", "placement.GEOMETRIES.SQUARE"],
  ["{ good_colour = 'mauve' }", "one of green, blue"],
  ["{ small_size = 1e6 }", "from 0 to 50"],
])("SetGrid(%s) is refused", (settings, message) => {
  expect(() => startBuilding().run(`require("placement").SetGrid(${settings})`)).toThrow(message);
});

test("an item is deployed on the grid's point, though the cursor's own is blocked", () => {
  const game = withGrid();
  game.put("treasurechest", 0, 3.9);
  game.run(`hold("pinecone", 1)`);
  game.click(0, 5.8);
  expect(game.spots("pinecone_sapling")).toEqual([[0, 6]]);
});
