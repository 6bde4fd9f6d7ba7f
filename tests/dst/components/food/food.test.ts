import { expect, test, vi } from "vitest";
import { heard, homestead } from "../survival-world.js";

function kitchen(state?) {
  const home = homestead(state);
  home.define("rot", { inventoryitem: {}, stackable: {} });
  const edible = { foodtype: "MEAT", healthvalue: 9, hungervalue: 30, sanityvalue: 5 };
  const parts = { inventoryitem: {}, stackable: {}, edible, perishable: { onperishreplacement: "rot" } };
  home.define("meat", parts, ({ perishable }) => {
    perishable.SetPerishTime(100);
    perishable.StartPerishing();
  });
  const diner = home.make({
    health: { currenthealth: 50 },
    hunger: { current: 10 },
    sanity: { current: 50 },
    eater: {},
    foodaffinity: {},
    inventory: {},
  });
  const { health, hunger, sanity } = diner.components;
  hunger.Pause();
  return {
    ...home,
    diner,
    gauges: () => [health.currenthealth, hunger.current, sanity.current].map(Math.round),
  };
}

test("eating takes one of a stack and moves all three gauges", () => {
  const { diner, stack, gauges } = kitchen();
  const meat = stack("meat", 2);
  const log = heard(diner, "oneat");
  diner.components.foodaffinity.AddPrefabAffinity("meat", 1.5);
  diner.components.eater.Eat(meat);
  expect(gauges()).toEqual([59, 55, 55]);
  expect([meat.components.stackable.StackSize(), log]).toEqual([1, ["oneat"]]);
});

test.each([
  [0.4, [53, 30, 50]],
  [0.1, [50, 25, 40]],
])("food that is %d fresh is worth less", (percent, expected) => {
  const { diner, stack, gauges } = kitchen();
  const meat = stack("meat", 1);
  meat.components.perishable.SetPercent(percent);
  diner.components.eater.Eat(meat);
  expect(gauges()).toEqual(expected);
});

test("a diet refuses other food, and a hook rewrites a meal", () => {
  const { diner, stack, gauges } = kitchen();
  const { eater } = diner.components;
  eater.SetDiet(["VEGGIE"]);
  eater.custom_stats_mod_fn = vi.fn(() => [1, 2, 3]);
  expect(eater.Eat(stack("meat", 1))).toBeUndefined();
  eater.Eat(stack("berries", 1));
  expect(gauges()).toEqual([51, 12, 53]);
  expect([diner.HasTag("VEGGIE_eater"), diner.HasTag("OMNI_eater")]).toEqual([true, false]);
});

test("food keeps best in a fridge, and rots in its slot", () => {
  const { diner, make, stack, wait, reload } = kitchen();
  const fridge = make({ container: { numslots: 1 } });
  fridge.AddTag("fridge");
  const meats = [1, 3, 1].map((size) => stack("meat", size));
  diner.components.inventory.GiveItem(meats[1], 4);
  fridge.components.container.GiveItem(meats[2]);
  wait(40);
  expect(meats.map((meat) => Math.round(meat.components.perishable.perishremainingtime))).toEqual([
    40, 60, 80,
  ]);
  expect(reload(meats[0]).HasTag("stale")).toBe(true);
  wait(71);
  const rot = diner.components.inventory.GetItemInSlot(4);
  expect([rot.prefab, rot.components.stackable.StackSize()]).toEqual(["rot", 3]);
});

test("cooking halves the spoilage", () => {
  const { make, stack } = kitchen();
  const raw = stack("meat", 1);
  raw.AddComponent("cookable").product = () => "meat";
  raw.components.perishable.SetPercent(0.4);
  const cooked = make({ cooker: {} }).components.cooker.CookItem(raw);
  expect([raw.IsValid(), cooked.components.perishable.GetPercent()]).toEqual([false, 0.7]);
});

test("a pot cooks on through a save, and a dish left in it spoils", () => {
  const { world, diner, define, stack, wait, reload } = kitchen();
  world.globals.ChooseCookingRecipe = () => ({ name: "meat", cooktime: 1, perishtime: 100, stacksize: 2 });
  define("pot", { container: { numslots: 2, acceptsstacks: false }, stewer: { spoiledproduct: "rot" } });
  const pot = world.spawn("pot");
  pot.components.container.GiveItem(stack("berries", 2));
  expect(pot.HasTag("readytocook")).toBe(true);
  pot.components.stewer.StartCooking();
  wait(15);
  const { stewer } = reload(pot).components;
  expect(stewer.Harvest(diner)).toBe(false);
  wait(5.1);
  expect(stewer.IsDone()).toBe(true);
  stewer.LongUpdate(100);
  stewer.Harvest(diner);
  expect(diner.components.inventory.Has("rot", 2)).toEqual([true, 2]);
});

test("a rack does not dry in the rain", () => {
  const { world, diner, make, stack, wait } = kitchen({ israining: true });
  const { dryer } = make({ dryer: {} }).components;
  const meat = stack("meat", 1);
  Object.assign(meat.AddComponent("dryable"), { product: "berries", drytime: 5 });
  dryer.StartDrying(meat);
  wait(6);
  expect(dryer.IsDone()).toBe(false);
  world.state.set("israining", false);
  wait(5);
  dryer.Harvest(diner);
  expect(diner.components.inventory.Has("berries")[0]).toBe(true);
});
