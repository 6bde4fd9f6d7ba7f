import { expect, test } from "vitest";
import { DEPLOYMODE } from "../../../../runtime/dst/components/building/deployable.js";
import { TILES } from "../../../../runtime/dst/engine/tile-map.js";
import { Vector3 } from "../../../../runtime/world/vector3.js";
import { place } from "../../../world/helpers.js";
import { buildingWorld } from "../../placement/helpers.js";

const at = (x, z = 0) => new Vector3(x, 0, z);
const pave = ({ map }, x, tile) => map.SetTile(...map.GetTileCoordsAtPoint(x, 0, 2), tile);

test.each([
  ["anything", 2, 2, () => {}],
  ["a smart radius", 2, 4, (inst) => inst.SetDeploySmartRadius(3)],
  ["a large extra spacing", 2, 5, (inst) => inst.SetDeployExtraSpacing(5)],
  ["a small extra spacing", 2, 2, (inst) => inst.SetDeployExtraSpacing(1)],
  ["a loose item", 2, 1.5, (inst) => inst.AddComponent("inventoryitem")],
  ["a loose item", 0.5, 0.5, (inst) => inst.AddComponent("inventoryitem")],
])("%s keeps something of spacing %d at a distance of %d", (_name, spacing, distance, prepare) => {
  const { world } = buildingWorld();
  prepare(place(world));
  expect(world.map.IsDeployPointClear(at(distance), undefined, spacing)).toBe(true);
  expect(world.map.IsDeployPointClear(at(distance - 0.001), undefined, spacing)).toBe(false);
});

test("hidden, attached and ghostly things block nothing, and nor does the thing itself", () => {
  const { world, player } = buildingWorld();
  for (const tag of ["NOBLOCK", "FX", "INLIMBO", "DECOR", "walkableplatform", "isdead"])
    place(world, 0, 0, tag);
  place(world).Hide();
  place(world).AddComponent("placer");
  player.AddChild(place(world));
  expect(world.map.IsDeployPointClear(at(0), place(world), 2)).toBe(true);
});

test("at no spacing a structure blocks only with its extra spacing", () => {
  const { world } = buildingWorld();
  const hut = place(world, 0, 0, "structure");
  hut.SetDeploySmartRadius(3);
  expect(world.map.IsDeployPointClear(at(0.1), undefined, 0)).toBe(true);
  hut.SetDeployExtraSpacing(1);
  expect(world.map.IsDeployPointClear(at(0.1), undefined, 0)).toBe(false);
});

test.each([
  ["NONE", []],
  ["DEFAULT", ["grass", "dirt", "floor"]],
  ["ANYWHERE", ["grass", "dirt", "floor", "crowded"]],
  ["TURF", ["dirt"]],
  ["PLANT", ["grass", "dirt"]],
  ["WALL", ["grass", "dirt", "floor"]],
  ["WATER", ["sea"]],
])("mode %s deploys on %j", (mode, expected) => {
  const { world, player } = buildingWorld();
  const places = { grass: 10, dirt: 30, floor: 50, sea: 70, crowded: 90 };
  world.globals.GROUND_FLOORING = { 10: true };
  pave(world, places.dirt, TILES.DIRT);
  pave(world, places.floor, 10);
  pave(world, places.sea, TILES.OCEAN_START);
  place(world, places.crowded, 2);
  const deployable = place(world).AddComponent("deployable");
  deployable.SetDeployMode(DEPLOYMODE[mode]);
  const allowed = Object.keys(places).filter((name) =>
    deployable.CanDeploy(at(places[name], 2), undefined, player),
  );
  expect(allowed).toEqual(expected);
});

test("a wall blocks only its own cell for another wall", () => {
  const { world } = buildingWorld();
  place(world, 0.9, 0.5, "wall");
  expect([0.1, 1.1].map((x) => world.map.CanDeployWallAtPoint(at(x, 0.3)))).toEqual([false, true]);
});

test("deploying is refused over another entity, and to a deployer without the tag", () => {
  const { world, player } = buildingWorld();
  const deployable = place(world).AddComponent("deployable");
  expect(deployable.CanDeploy(at(9), place(world, 50, 50), player)).toBe(false);
  expect(deployable.CanDeploy(at(9), player, player)).toBe(true);
  deployable.restrictedtag = "plantkin";
  expect(deployable.Deploy(at(9), player)).toBeUndefined();
  player.AddTag("plantkin");
  expect(deployable.Deploy(at(9), player)).toBe(true);
});

test("a recipe needs its kind of ground and its own test", () => {
  const { world } = buildingWorld();
  pave(world, 10, TILES.OCEAN_START);
  const where = (recipe) => [10, 30].filter((x) => world.map.CanDeployRecipeAtPoint(at(x, 2), recipe, 90));
  expect(where({})).toEqual([30]);
  expect(where({ build_mode: 2 })).toEqual([10]);
  expect(where({ testfn: (_pt, rotation) => rotation !== 90 })).toEqual([]);
});
