import { expect, test } from "vitest";
import { arena } from "../arena.js";

function workshop(...gauges) {
  const { world, thing } = arena();
  const item = thing(...gauges, "forgerepairable");
  item.components.forgerepairable.SetRepairMaterial("moonrock");
  function kit(...components) {
    const inst = thing("forgerepair", ...components);
    inst.components.forgerepair.SetRepairMaterial("moonrock");
    return inst;
  }
  return {
    world,
    thing,
    item,
    kit,
    repair: (using) => item.components.forgerepairable.Repair(undefined, using),
  };
}

test("the tag is there exactly while it has a material and is damaged", () => {
  const { item } = workshop("armor");
  const { armor, forgerepairable } = item.components;
  expect([forgerepairable.repairable, item.HasTag("forgerepairable_moonrock")]).toEqual([false, false]);
  armor.TakeDamage(1);
  expect(item.HasTag("forgerepairable_moonrock")).toBe(true);
  forgerepairable.repairmaterial = "jade";
  expect([item.HasTag("forgerepairable_moonrock"), item.HasTag("forgerepairable_jade")]).toEqual([
    false,
    true,
  ]);
  item.RemoveComponent("forgerepairable");
  expect(item.HasTag("forgerepairable_jade")).toBe(false);
});

test("a new component looks at armor and fuel, but not at uses", () => {
  const { thing } = arena();
  const [worn, lamp] = [thing("finiteuses"), thing("fueled")];
  worn.components.finiteuses.Use();
  lamp.components.fueled.maxfuel = 10;
  expect(worn.AddComponent("forgerepairable").repairable).toBeUndefined();
  expect(lamp.AddComponent("forgerepairable").repairable).toBe(true);
});

test("a repair needs damage and a kit of the same material", () => {
  const { item, kit, thing, repair } = workshop("armor");
  const wrong = kit();
  wrong.components.forgerepair.SetRepairMaterial("jade");
  expect(repair(kit())).toBe(false);
  item.components.armor.TakeDamage(30);
  expect([repair(wrong), repair(thing()), repair(kit())]).toEqual([false, false, true]);
  expect(item.components.armor.condition).toBe(100);
});

test("the kit pays before its callback, which comes before the item's", () => {
  const { item, kit, repair } = workshop("finiteuses");
  const used = kit();
  const log = [];
  used.components.forgerepair.SetOnRepaired((inst, target) =>
    log.push(["kit", inst.IsValid(), target === item]),
  );
  item.components.forgerepairable.SetOnRepaired((_, __, using) => log.push(["item", using === used]));
  item.components.finiteuses.Use(100);
  repair(used);
  expect(log).toEqual([
    ["kit", false, true],
    ["item", true],
  ]);
});

test("a kit pays with a use rather than with one of its stack", () => {
  const { world, item, kit, repair } = workshop("fueled");
  world.prefabs.set("kit", { name: "kit", fn: () => kit("stackable") });
  item.components.fueled.InitializeFuelLevel(50);
  const stack = world.spawn("kit");
  stack.components.stackable.SetStackSize(3);
  for (const hasUses of [false, true]) {
    if (hasUses) stack.AddComponent("finiteuses");
    item.components.fueled.DoDelta(-10);
    expect(repair(stack)).toBe(true);
    expect([item.components.fueled.currentfuel, stack.components.stackable.StackSize()]).toEqual([50, 2]);
  }
  expect(stack.components.finiteuses.current).toBe(99);
});

test("only the first gauge counts, and the kit's tag outlives its component", () => {
  const { item, kit } = workshop("armor", "finiteuses");
  const spare = kit();
  item.components.finiteuses.Use();
  expect(spare.components.forgerepair.OnRepair(item)).toBeUndefined();
  spare.RemoveComponent("forgerepair");
  expect([spare.IsValid(), spare.HasTag("forgerepair_moonrock")]).toEqual([true, true]);
});
