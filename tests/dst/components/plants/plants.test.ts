import { expect, test, vi } from "vitest";
import { heard, homestead } from "../survival-world.js";

test("a bush regrows across a save, and goes barren once transplanted", () => {
  const { world, make, define, wait, reload } = homestead();
  define("bush", { pickable: { max_cycles: 1, cycles_left: 1 } }, ({ pickable }) =>
    pickable.SetUp("berries", 10, 3),
  );
  const picker = make({ inventory: {} });
  const log = heard(picker, "picksomething");
  let bush = world.spawn("bush");
  bush.components.pickable.Pick(picker);
  expect([picker.components.inventory.Has("berries")[1], log.length]).toEqual([3, 1]);
  wait(6);
  bush = reload(bush);
  expect(bush.HasTag("pickable")).toBe(false);
  wait(4);
  const { pickable } = bush.components;
  pickable.OnTransplant();
  expect(pickable.Pick(picker)[0]).toBe(true);
  wait(20);
  expect([bush.HasTag("barren"), pickable.CanBePicked()]).toEqual([true, false]);
  pickable.Fertilize();
  wait(10);
  expect(pickable.CanBePicked()).toBe(true);
});

test("growth waits while paused, skips stages in a long update, and is saved", () => {
  const { world, define, wait, reload } = homestead();
  const growfn = vi.fn();
  define(
    "tree",
    { growable: { stages: [1, 2, 3, 4].map(() => ({ time: () => 10, growfn })) } },
    ({ growable }) => growable.StartGrowing(),
  );
  const tree = world.spawn("tree");
  tree.components.growable.Pause("winter");
  wait(15);
  tree.components.growable.Resume("winter");
  tree.LongUpdate(25);
  const { growable } = reload(tree).components;
  expect(growable.stage).toBe(3);
  wait(5);
  expect([growable.stage, growable.IsGrowing(), growfn.mock.calls.length]).toEqual([4, false, 3]);
});

test("a hive fills up to its limit, and a harvest takes it all", () => {
  const { make, wait } = homestead();
  const picker = make({ inventory: {} });
  const { harvestable } = make({ harvestable: {} }).components;
  harvestable.SetUp("berries", 3, 1);
  wait(5);
  harvestable.Harvest(picker);
  expect([picker.components.inventory.Has("berries")[1], harvestable.CanBeHarvested()]).toEqual([3, false]);
});

test("a crop ripens by day only", () => {
  const { world, make, wait } = homestead({ isnight: true });
  const plant = make({ crop: {} });
  plant.components.crop.StartGrowing("berries", 4);
  wait(6);
  expect(plant.components.crop.growthpercent).toBe(0);
  world.state.set("isnight", false);
  wait(4);
  expect([plant.components.crop.Harvest()[1].prefab, plant.IsValid()]).toEqual(["berries", false]);
});
