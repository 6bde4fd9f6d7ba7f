import fc from "fast-check";
import { expect, test } from "vitest";
import { World as GameWorld } from "../../runtime/dst/engine/world.js";
import { Vector3 } from "../../runtime/world/vector3.js";
import { place } from "./helpers.js";

test("FindEntities agrees with looking at every entity, after moves and removals", () => {
  const coordinate = fc.integer({ min: -40, max: 40 });
  const steps = fc.array(fc.tuple(fc.nat(59), coordinate, coordinate), { minLength: 100, maxLength: 150 });
  const radii = fc.oneof(fc.nat(30), fc.constant(Number.POSITIVE_INFINITY));
  const property = fc.property(steps, coordinate, coordinate, radii, (moves, x, z, radius) => {
    const world = new GameWorld();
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

test("vectors do the game's arithmetic", () => {
  const v = new Vector3(3, 0, 4);
  expect(String(v.sub(new Vector3(2, 0, 2)))).toBe("(1.00, 0.00, 2.00)");
  expect(v.GetNormalizedAndLength()).toEqual([new Vector3(0.6, 0, 0.8), 5]);
  expect(new Vector3(1).Cross(new Vector3(0, 1)).Get()).toEqual([0, 0, 1]);
  expect(new Vector3().Normalize().Get()).toEqual([0, 0, 0]);
});
