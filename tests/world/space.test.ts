import fc from "fast-check";
import { expect, test } from "vitest";
import { TILES } from "../../runtime/dst/engine/tile-map.js";
import { World } from "../../runtime/dst/engine/world.js";
import { Vector3 } from "../../runtime/world/vector3.js";
import { place } from "./helpers.js";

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

test("FindEntities agrees with looking at every entity, after moves and removals", () => {
  const coordinate = fc.integer({ min: -40, max: 40 });
  const steps = fc.array(fc.tuple(fc.nat(59), coordinate, coordinate), { minLength: 100, maxLength: 150 });
  const radii = fc.oneof(fc.nat(30), fc.constant(Number.POSITIVE_INFINITY));
  const property = fc.property(steps, coordinate, coordinate, radii, (moves, x, z, radius) => {
    const world = new World();
    const all = Array.from({ length: 60 }, () => place(world));
    for (const [index, toX, toZ] of moves) all[index].Transform.SetPosition(toX, 0, toZ);
    for (const [index] of moves.slice(0, 10)) all[index].Remove();
    const distance = (inst) => inst.GetDistanceSqToPoint(x, 0, z);
    const expected = all
      .filter((inst) => inst.IsValid() && distance(inst) <= radius ** 2)
      .sort((a, b) => distance(a) - distance(b));
    expect(world.sim.FindEntities(x, 0, z, radius).map(String)).toEqual(expected.map(String));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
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

test("vectors do the game's arithmetic", () => {
  const v = new Vector3(3, 0, 4);
  expect(String(v.sub(new Vector3(2, 0, 2)))).toBe("(1.00, 0.00, 2.00)");
  expect(v.GetNormalizedAndLength()).toEqual([new Vector3(0.6, 0, 0.8), 5]);
  expect(new Vector3(1).Cross(new Vector3(0, 1)).Get()).toEqual([0, 0, 1]);
  expect(new Vector3().Normalize().Get()).toEqual([0, 0, 0]);
});
