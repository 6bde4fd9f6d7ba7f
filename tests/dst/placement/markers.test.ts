import { expect, test } from "vitest";
import { placementOf } from "../../../runtime/dst/placement/grid.js";
import { Random } from "../../../runtime/world/random.js";
import VECTORS from "../../fixtures/snap-vectors.json" with { type: "json" };
import { place, run } from "../../world/helpers.js";
import { buildingWorld, CHEST, isBlocked, markersOf, named, spot } from "./helpers.js";

const SHAPES = Object.keys(VECTORS.markers);
const spotsOf = (world) => markersOf(world).map(spot).map(String).sort();

test.each(SHAPES)("%s has as many markers as the original at each size", (shape) => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  startPlacing();
  for (const [size, count] of Object.entries(VECTORS.markers[shape])) {
    setGrid({ small_size: Number(size) }, shape);
    hover(3.3, 7.1);
    expect(new Set(spotsOf(world)).size).toBe(count);
    expect(markersOf(world)).toHaveLength(count);
  }
});

test.each(SHAPES)("on %s the same markers follow the cursor, and end where new ones would", (shape) => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  setGrid({ small_size: 4 }, shape);
  startPlacing();
  hover(0, 0);
  const markers = markersOf(world);
  for (const [x, z] of [
    [0.6, 0],
    [1.4, -1.7],
    [90, 40],
    [88.8, 41],
  ])
    hover(x, z);
  expect(markersOf(world).every((marker, index) => marker === markers[index])).toBe(true);

  const moved = spotsOf(world);
  startPlacing();
  run(world, 2);
  expect(spotsOf(world)).toEqual(moved);
});

test("one step moves one row of markers", () => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  setGrid();
  startPlacing();
  hover(0, 0);
  let moves = 0;
  world.events.on("entityMoved", (inst) => {
    if (inst.prefab === "buildgridplacer") moves++;
  });
  hover(0.5, 0);
  expect(moves).toBe(21);
});

test.each(SHAPES)(
  "on %s each marker agrees with the test for its point, among all kinds of obstacle",
  (shape) => {
    const { world, player, setGrid, startPlacing, hover } = buildingWorld();
    const random = new Random(3);
    for (let i = 0; i < 60; i++) {
      const inst = place(world, random.next() * 24 - 12, random.next() * 24 - 12);
      if (i % 5 === 0) inst.SetDeploySmartRadius(1.5);
      if (i % 5 === 1) inst.AddComponent("inventoryitem");
      if (i % 5 === 2) inst.AddTag("FX");
      if (i % 20 === 3) inst.SetDeployExtraSpacing(3);
    }
    setGrid({}, shape);
    startPlacing();
    hover(1, 1);
    const markers = markersOf(world);
    const expected = markers.map(
      (marker) => !player.replica.builder.CanBuildAtPoint(marker.GetPosition(), CHEST),
    );
    expect(markers.map(isBlocked)).toEqual(expected);
    expect(new Set(expected).size).toBe(2);
  },
);

test("markers notice an obstacle that comes and goes while the cursor rests", () => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  setGrid();
  startPlacing();
  hover(0, 0);
  const rock = place(world, 2, 2);
  run(world, 1);
  expect(markersOf(world).filter(isBlocked)).toHaveLength(9);
  rock.Remove();
  run(world, 1);
  expect(markersOf(world).filter(isBlocked)).toHaveLength(0);
});

test("testing stops when the time budget is spent, and takes the newest markers first", () => {
  const { world, setGrid, startPlacing } = buildingWorld();
  let tested = [];
  // Each test takes a fifth of a millisecond, and 0.3 of a frame leaves 9 for tests.
  world.globals.os = { clock: () => tested.length * 0.0002 };
  setGrid({ time_budget: 0.3 });
  const placer = startPlacing({ testfn: (pt) => tested.push(pt) > 0 });
  placer.OnUpdate();
  expect(tested).toHaveLength(1 + 60);

  tested = [];
  world.input.moveMouse(-0.5, 0);
  placer.OnUpdate();
  expect(tested.slice(1, 22).map((pt) => pt.x)).toEqual(Array(21).fill(-5.5));

  for (let frame = 0; frame < 6; frame++) placer.OnUpdate();
  expect(markersOf(world).every((marker) => marker.AnimState.animation === "on")).toBe(true);
});

test.each([
  ["snap_to_meters", "buildgridplacer", 169, [2.5, -0.5]],
  ["snaptogrid", "buildgridplacer", 169, [3, -1]],
  ["snap_to_flood", "buildgridplacer", 169, [3, -1]],
  ["snap_to_tile", "gridplacer", 25, [2, -2]],
])("%s has its own square grid, whatever the geometry", (flag, prefab, count, expected) => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  setGrid({}, "FLAT_HEXAGON");
  const placer = startPlacing({ [flag]: true });
  hover(2.7, -0.8);
  expect(spot(placer.inst)).toEqual(expected);
  expect(named(world, prefab)).toHaveLength(count);
});

test("markers show the lattice that a hook chose", () => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  setGrid({ medium_size: 1 });
  const placer = startPlacing();
  const original = placer.GetPreciseGridPoint;
  placer.GetPreciseGridPoint = (geometry, _spacing, type, pt) => original.call(placer, geometry, 3, type, pt);
  hover(10, 10);
  expect(new Set(markersOf(world).flatMap(spot))).toEqual(new Set([6, 9, 12]));
});

test("markers go with the preview, and when the grid is turned off", () => {
  const { world, controller, setGrid, startPlacing, hover } = buildingWorld();
  const before = world.entities.size;
  setGrid({ near_tile_colour: "red" });
  startPlacing();
  hover(5, 5);
  expect(named(world, "tile_outline").map(spot)).toEqual([[6, 6]]);
  controller.CancelPlacement();
  expect(world.entities.size).toBe(before);

  startPlacing();
  hover(5, 5);
  placementOf(world).grid = undefined;
  run(world, 1);
  expect(world.entities.size).toBe(before + 1);
});

test("a marker that something else removes is replaced", () => {
  const { world, setGrid, startPlacing, hover } = buildingWorld();
  setGrid();
  startPlacing();
  hover(0, 0);
  markersOf(world)[7].Remove();
  run(world, 1);
  expect(markersOf(world)).toHaveLength(441);
});
