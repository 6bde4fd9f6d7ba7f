import fc from "fast-check";
import { expect, test } from "vitest";
import { createGeometries } from "../../../runtime/dst/placement/geometry.js";
import { placementOf } from "../../../runtime/dst/placement/grid.js";
import { Vector3 } from "../../../runtime/world/vector3.js";
import VECTORS from "../../fixtures/snap-vectors.json" with { type: "json" };
import { buildingWorld } from "./helpers.js";

const GEOMETRIES = createGeometries();
const FIXED_SPACINGS = { wall: 1, tile: 4 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

test("every point that Geometric Placement snapped comes out the same", () => {
  const { world, startPlacing } = buildingWorld();
  const placer = startPlacing();
  expect(VECTORS.rows).toHaveLength(1140);
  for (const [shape, spacing, type, origin, inflation, [x, z], snapped] of VECTORS.rows) {
    if (type === "default") placementOf(world).ORIGIN_OFFSETS.default = new Vector3(origin[0], 0, origin[1]);
    const geometry = GEOMETRIES[type === "default" ? shape : "SQUARE"];
    const step = FIXED_SPACINGS[type] ?? spacing * inflation;
    const pt = placer.GetPreciseGridPoint(geometry, step, type, new Vector3(x, 0, z));
    expect(Math.hypot(pt.x - snapped[0], pt.z - snapped[1])).toBeLessThan(1e-9);
  }
});

/** Whether no lattice point within `rings` steps of the snapped one is nearer, and that one is on the lattice. */
function isNearest(placer, geometry, spacing, pt, rings) {
  const { col_offset: u, row_offset: v } = geometry;
  const { x, z } = placer.GetPreciseGridPoint(geometry, spacing, "default", pt);
  const area = (u.x * v.z - u.z * v.x) * spacing;
  const indices = [(v.z * x - v.x * z) / area, (u.x * z - u.z * x) / area];
  let least = Number.POSITIVE_INFINITY;
  for (let i = -rings; i <= rings; i++) {
    for (let j = -rings; j <= rings; j++) {
      least = Math.min(
        least,
        Math.hypot(x + (i * u.x + j * v.x) * spacing - pt.x, z + (i * u.z + j * v.z) * spacing - pt.z),
      );
    }
  }
  const isOnLattice = indices.every((index) => Math.abs(index - Math.round(index)) < 1e-6);
  return isOnLattice && Math.hypot(x - pt.x, z - pt.z) <= least + 1e-9;
}

const points = fc.record({ x: between(-1000, 1000), z: between(-1000, 1000) });

test.each(Object.keys(GEOMETRIES))("%s agrees with a search for the nearest point", (shape) => {
  const placer = buildingWorld().startPlacing();
  const property = fc.property(between(0.1, 5), points, (spacing, pt) =>
    isNearest(placer, GEOMETRIES[shape], spacing, pt, 3),
  );
  expect(fc.check(property, { seed: 7, numRuns: 2000 }).counterexample).toBeNull();
});

test("so does a geometry of a mod's own, however slanted", () => {
  const placer = buildingWorld().startPlacing();
  const property = fc.property(between(-4, 4), between(0.3, 3), points, (x, z, pt) =>
    isNearest(placer, { col_offset: { x: 1, z: 0 }, row_offset: { x, z } }, 1, pt, 12),
  );
  expect(fc.check(property, { seed: 7, numRuns: 2000 }).counterexample).toBeNull();
});

test("halves round upward, and the height is the origin's", () => {
  const placer = buildingWorld().startPlacing();
  const pt = placer.GetPreciseGridPoint(GEOMETRIES.SQUARE, 1, "default", new Vector3(-0.5, 9, 2.5));
  expect(pt.Get()).toEqual([0, 0, 3]);
});

test.each([
  [[GEOMETRIES.SQUARE, 0, "default", { x: 1, z: 1 }], "spacing must be a positive number"],
  [[GEOMETRIES.SQUARE, 1, "walls", { x: 1, z: 1 }], 'no grid type "walls"; there are default, wall'],
  [[GEOMETRIES.SQUARE, 1, "wall", { x: 1 }], "pt must be a point"],
  [[{ col_offset: { x: 1, z: 0 } }, 1, "wall", { x: 1, z: 1 }], "row_offset must be a point"],
  [[{ col_offset: { x: 1, z: 0 }, row_offset: { x: 2, z: 0 } }, 1, "wall", { x: 1, z: 1 }], "parallel"],
])("arguments that span no lattice are refused: %#", (args, message) => {
  expect(() =>
    buildingWorld()
      .startPlacing()
      .GetPreciseGridPoint(...args),
  ).toThrow(message);
});
