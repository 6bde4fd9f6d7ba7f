import fc from "fast-check";
import { expect, test } from "vitest";
import { hear, itemWorld, names } from "../item-world.js";

function carrier(slots = 15) {
  const made = itemWorld();
  const owner = made.make("inventory", "health");
  owner.components.inventory.maxslots = slots;
  return { ...made, owner, inventory: owner.components.inventory };
}

test("an item that is given takes the first slot and goes into limbo", () => {
  const { world, owner, inventory } = carrier();
  const item = world.spawn("stone");
  const [onOwner, onItem] = [
    hear(owner, "gotnewitem", "itemget"),
    hear(item, "onpickup", "onputininventory"),
  ];
  expect(inventory.GiveItem(item)).toBe(1);
  expect(onOwner).toEqual([
    ["gotnewitem", { item, slot: 1 }],
    ["itemget", { item, slot: 1 }],
  ]);
  expect(onItem).toEqual([
    ["onpickup", { owner }],
    ["onputininventory", owner],
  ]);
  expect([item.HasTag("INLIMBO"), item.parent === owner, item.replica.inventoryitem.IsHeld()]).not.toContain(
    false,
  );
});

test("stacks merge, and the rest takes a new slot", () => {
  const { inventory, twigs } = carrier();
  inventory.GiveItem(twigs(15));
  expect(inventory.GiveItem(twigs(8))).toBe(1);
  expect([1, 2].map((slot) => inventory.GetItemInSlot(slot).replica.stackable.StackSize())).toEqual([20, 3]);
  expect(inventory.Has("twig", 24)).toEqual([false, 23]);
  inventory.ConsumeByName("twig", 21);
  expect(inventory.Has("twig", 2)).toEqual([true, 2]);
});

test("with full pockets an item goes to the cursor, and the next to the ground", () => {
  const { world, owner, inventory } = carrier(1);
  const [, second, third] = [1, 2, 3].map(() => world.spawn("stone"));
  const heard = hear(owner, "inventoryfull", "dropitem");
  for (const item of [world.spawn("stone"), second, third]) inventory.GiveItem(item);
  expect(inventory.GetActiveItem()).toBe(second);
  expect(third.IsInLimbo()).toBe(false);
  expect(names(heard)).toEqual(["inventoryfull", "inventoryfull", "dropitem"]);
});

test("one of a stack is removed unless the whole is asked for", () => {
  const { owner, inventory, twigs } = carrier();
  const stack = twigs(3);
  inventory.GiveItem(stack);
  const heard = hear(owner, "itemlose");
  const one = inventory.RemoveItem(stack);
  expect([
    one === stack,
    one.components.inventoryitem.IsHeld(),
    stack.components.stackable.stacksize,
  ]).toEqual([false, false, 2]);
  expect(inventory.RemoveItem(stack, true)).toBe(stack);
  expect(heard).toEqual([["itemlose", { slot: 1, prev_item: stack }]]);
});

test("equipping pockets the old item, and Unequip does not", () => {
  const { world, owner, inventory } = carrier();
  const [old, fresh] = [world.spawn("spear"), world.spawn("spear")];
  inventory.Equip(old);
  const heard = hear(owner, "unequip", "equip");
  fresh.components.equippable.SetOnEquip(() => heard.push(["callback"]));
  expect(inventory.Equip(fresh)).toBe(true);
  expect(names(heard)).toEqual(["unequip", "callback", "equip"]);
  expect(inventory.Has("spear", 1)).toEqual([true, 1]);
  expect(inventory.Unequip("hands")).toBe(fresh);
  expect(inventory.GetItemSlot(fresh)).toBeUndefined();
});

test("a restriction binds only players", () => {
  const { world, owner, inventory } = carrier();
  const spear = world.spawn("spear");
  spear.components.equippable.restrictedtag = "knight";
  expect(spear.components.equippable.IsRestricted(owner)).toBe(false);
  owner.AddTag("player");
  expect(inventory.Equip(spear)).toBeUndefined();
  owner.AddTag("knight");
  expect(inventory.Equip(spear)).toBe(true);
});

test("removing an item frees its slot, and death drops the rest", () => {
  const { world, owner, inventory } = carrier();
  const [gone, dropped, kept, worn] = ["stone", "stone", "stone", "spear"].map((name) => world.spawn(name));
  kept.components.inventoryitem.keepondeath = true;
  for (const item of [gone, dropped, kept]) inventory.GiveItem(item);
  inventory.Equip(worn);
  gone.Remove();
  expect(inventory.GetItemInSlot(1)).toBeUndefined();
  owner.components.health.Kill();
  expect([dropped, kept, worn].map((item) => item.components.inventoryitem.IsHeld())).toEqual([
    false,
    true,
    false,
  ]);
});

test("slots, equipment and the cursor survive a save", () => {
  const { world, make, inventory, twigs } = carrier();
  inventory.GiveItem(twigs(7), 4);
  inventory.Equip(world.spawn("spear"));
  inventory.GiveActiveItem(world.spawn("stone"));
  const copy = make("inventory").components.inventory;
  copy.OnLoad(inventory.OnSave()[0]);
  expect(copy.OnSave()).toEqual(inventory.OnSave());
  expect(copy.GetItemInSlot(4).components.stackable.stacksize).toBe(7);
});

test("Get gives the stack itself when the count covers it, and Put returns the remainder", () => {
  const { twigs } = itemWorld();
  const [stack, other] = [twigs(18), twigs(5)];
  expect(stack.components.stackable.Get(18)).toBe(stack);
  expect(stack.components.stackable.Put(other)).toBe(other);
  expect([stack, other].map(({ components }) => components.stackable.OnSave())).toEqual([
    { stack: 20 },
    { stack: 3 },
  ]);
  expect(twigs(1).components.stackable.OnSave()).toBeUndefined();
});

test("no sequence of moves makes, loses or doubles an item", () => {
  const move = fc.tuple(
    fc.constantFrom("GiveItem", "GiveActiveItem", "Equip", "DropItem", "RemoveItem"),
    fc.nat(),
    fc.nat(1),
  );
  fc.assert(
    fc.property(fc.array(move, { maxLength: 40 }), (moves) => {
      const { world, make, twigs } = itemWorld();
      const inventories = [0, 1].map(() =>
        Object.assign(make("inventory").components.inventory, { maxslots: 2 }),
      );
      for (const count of [19, 12, 3]) twigs(count);
      for (const name of ["spear", "spear", "stone"]) world.spawn(name);
      const items = () => [...world.entities.values()].filter(({ prefab }) => prefab);
      for (const [method, index, who] of moves) inventories[who][method](items()[index % items().length]);
      const held = inventories.flatMap((inventory) => inventory.ReferenceAllItems()).map(({ GUID }) => GUID);
      const owned = items().filter(({ components }) => components.inventoryitem.IsHeld());
      expect(held.sort()).toEqual(owned.map(({ GUID }) => GUID).sort());
      expect(items().reduce((sum, item) => sum + (item.components.stackable?.stacksize ?? 1), 0)).toBe(37);
    }),
    { numRuns: 300 },
  );
});
