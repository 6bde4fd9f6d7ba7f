import { expect, test } from "vitest";
import { TILES } from "../../../runtime/dst/engine/tile-map.js";
import { World } from "../../../runtime/dst/engine/world.js";
import { place } from "../../world/helpers.js";

test("FindEntities filters by tags, includes the radius, and puts the nearest first", () => {
  const world = new World();
  const edge = place(world, 3, 4, "a", "b");
  const near = place(world, 1, 0, "a", "c");
  place(world, 0, 0, "a", "CLASSIFIED");
  place(world, 5.001, 0, "a");
  const find = (...tags) => world.sim.FindEntities(0, 0, 0, 5, ...tags).map((inst) => inst.GUID);
  expect(find(["A"])).toEqual([near.GUID, edge.GUID]);
  expect(find(undefined, ["c"])).toEqual([edge.GUID]);
  expect(find([], [], ["c", "d"])).toEqual([near.GUID]);
});

test("the map is land with tile centres at 4k + 2, and lists its edits", () => {
  const { map } = new World();
  expect(map.GetTileCenterPoint(0, 0, -0.1)).toEqual([2, 0, -2]);
  expect([1000, -1000, 1010].map((x) => map.IsPassableAtPoint(x * 0.999, 0, 0))).toEqual([true, true, false]);
  expect(map.GetTileCenterPoint(5000, 0, 0)).toEqual([]);
  const [x, y] = map.GetTileCoordsAtPoint(9, 0, 1);
  expect(map.GetTileCenterPoint(x, y)).toEqual([10, 0, 2]);
  map.SetTile(x, y, TILES.OCEAN_START);
  expect([
    map.IsPassableAtPoint(9, 0, 1),
    map.IsPassableAtPoint(9, 0, 1, true),
    map.IsOceanAtPoint(9, 0, 1),
  ]).toEqual([false, true, true]);
  expect(map.edits()).toEqual([{ x, y, tile: 201 }]);
});
