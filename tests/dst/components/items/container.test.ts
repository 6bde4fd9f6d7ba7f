import { expect, test, vi } from "vitest";
import { heard, homestead } from "../survival-world.js";

const sizes = (container) => container.GetAllItems().map((item) => item.components.stackable.StackSize());

test("a container tops up stacks, fills slots, and drops the rest", () => {
  const { make, stack } = homestead();
  const { container } = make({ container: { numslots: 2 } }).components;
  expect(container.GiveItem(stack("berries", 7))).toBe(true);
  expect(container.GiveItem(stack("berries", 7))).toBe(true);
  expect(sizes(container)).toEqual([10, 4]);
  const extra = stack("berries", 9);
  expect(container.GiveItem(extra)).toBe(false);
  expect([extra.components.stackable.StackSize(), extra.IsInLimbo()]).toEqual([3, false]);
  container.ConsumeByName("berries", 12);
  expect(container.Has("berries", 9)).toEqual([false, 8]);
});

test("the item test decides each slot, and a pot takes one item a slot", () => {
  const { make, stack } = homestead();
  const rules = { numslots: 3, acceptsstacks: false, itemtestfn: (_, _item, slot) => slot !== 2 };
  const { container } = make({ container: rules }).components;
  container.GiveItem(stack("berries", 2));
  expect([...container.slots.keys()]).toEqual([1, 3]);
});

test("an item moved into a container leaves the pocket that it was in", () => {
  const { make, stack } = homestead();
  const { inventory } = make({ inventory: {} }).components;
  const chest = make({ container: { numslots: 1 } });
  const berries = stack("berries", 3);
  inventory.GiveItem(berries);
  chest.components.container.GiveItem(berries);
  expect([inventory.NumItems(), berries.components.inventoryitem.owner === chest]).toEqual([0, true]);
  berries.Remove();
  expect(chest.replica.container.IsEmpty()).toBe(true);
});

test("a bottomless container gives its contents back in ordinary stacks", () => {
  const { make, stack } = homestead();
  const { container } = make({ container: { numslots: 1 } }).components;
  container.EnableInfiniteStackSize(true);
  for (let i = 0; i < 3; i++) container.GiveItem(stack("berries", 8));
  expect(sizes(container)).toEqual([24]);
  expect(container.RemoveAllItems().map((item) => item.components.stackable.StackSize())).toEqual([
    10, 10, 4,
  ]);
});

test("a chest closes when its opener opens another or walks off", () => {
  const { make, wait } = homestead();
  const player = make({ inventory: {} });
  const onclosefn = vi.fn();
  const [first, second] = [1, 2].map((x) => make({ container: { type: "chest", onclosefn } }, x));
  const log = heard(first, "onopen", "onclose");
  first.components.container.Open(player);
  second.components.container.Open(player);
  expect(log).toEqual(["onopen", "onclose"]);
  player.Transform.SetPosition(9, 0, 0);
  wait(0.1);
  expect(player.components.inventory.opencontainers.size).toBe(0);
  expect(onclosefn).toHaveBeenCalledTimes(2);
});

test("items come back from a save in their slots", () => {
  const { world, define, stack, reload } = homestead();
  define("chest", { container: { numslots: 9 } });
  const chest = world.spawn("chest");
  chest.components.container.GiveItem(stack("berries", 4), 7);
  expect(reload(chest).components.container.GetItemInSlot(7).components.stackable.StackSize()).toBe(4);
});

test("a bundle keeps its items through a save", () => {
  const { world, define, stack, reload } = homestead();
  define("bundle", { unwrappable: {} });
  const [bundle, berries] = [world.spawn("bundle"), stack("berries", 4)];
  bundle.components.unwrappable.WrapItems([berries, "berries"]);
  berries.Remove();
  reload(bundle).components.unwrappable.Unwrap();
  const loose = [...world.entities.values()].filter((inst) => inst.prefab === "berries");
  expect(loose.map((item) => item.components.stackable.StackSize())).toEqual([4, 1]);
});
