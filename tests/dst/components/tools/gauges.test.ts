import { expect, test, vi } from "vitest";
import { hear, itemWorld, names, run } from "../item-world.js";

function withComponent(name, ...others) {
  const made = itemWorld();
  const inst = made.make(...others);
  return { ...made, inst, it: inst.AddComponent(name) };
}

test("fuel burns down through its sections, and reports emptiness before the percentage", () => {
  const { world, inst, it } = withComponent("fueled");
  expect(inst.HasTag("fueldepleted")).toBe(true);
  it.SetSections(2);
  it.InitializeFuelLevel(4);
  expect([it.OnSave(), it.GetCurrentSection(), inst.HasTag("fueldepleted")]).toEqual([undefined, 2, false]);
  it.StartConsuming();
  run(world, 90);
  expect([it.OnSave(), it.GetCurrentSection()]).toEqual([{ fuel: 1 }, 1]);
  const heard = hear(inst, "onfueldsectionchanged", "percentusedchange");
  it.SetDepletedFn(() => heard.push(["depleted"]));
  run(world, 90);
  expect(heard).toEqual([
    ["onfueldsectionchanged", { newsection: 0, oldsection: 1 }],
    ["depleted"],
    ["percentusedchange", { percent: 0 }],
  ]);
});

test("a tank takes matching fuel while it accepts, and wet fuel gives three quarters", () => {
  const { inst, it, twigs } = withComponent("fueled", "forgerepairable");
  const twig = twigs(1);
  Object.assign(it, { maxfuel: 100, bonusmult: 2 });
  twig.components.fuel.fuelvalue = 10;
  twig.components.inventoryitem.InheritMoisture(100, true);
  expect(it.TakeFuelItem(twig)).toBeUndefined();
  it.accepting = true;
  const heard = hear(inst, "takefuel");
  expect([inst.HasTag("BURNABLE_fueled"), twig.HasTag("BURNABLE_fuel"), it.TakeFuelItem(twig)]).not.toContain(
    false,
  );
  expect([heard, twig.IsValid()]).toEqual([[["takefuel", { fuelvalue: 15 }]], false]);
  expect(inst.components.forgerepairable.repairable).toBe(true);
});

test("a charge refills in its time, with one callback at each end", () => {
  const { world, it } = withComponent("rechargeable");
  const [spent, ready] = [vi.fn(), vi.fn()];
  it.SetOnDischargedFn(spent);
  it.SetOnChargedFn(ready);
  it.Discharge(10);
  it.SetPercent(0.7);
  expect(it.GetTimeToCharge()).toBeCloseTo(3);
  expect(it.OnSave()).toEqual({ chargetime: 10, charge: expect.closeTo(126) });
  run(world, 89);
  expect(it.IsCharged()).toBe(false);
  run(world, 3);
  expect([spent.mock.calls.length, ready.mock.calls.length, it.OnSave()]).toEqual([1, 1, undefined]);
});

test("a repair needs the material and damage, and uses one of a stack", () => {
  const { inst, it, twigs } = withComponent("repairable", "health");
  const kit = twigs(2);
  Object.assign(kit.AddComponent("repairer"), { repairmaterial: "wood", healthrepairvalue: 25 });
  it.repairmaterial = "wood";
  expect(it.Repair(undefined, kit)).toEqual([false]);
  inst.components.health.DoDelta(-40);
  expect([inst.HasTags("repairable_wood", "healthrepairable"), it.Repair(undefined, kit)]).toEqual([
    true,
    [true],
  ]);
  expect([inst.components.health.currenthealth, kit.components.stackable.stacksize]).toEqual([85, 1]);
  it.repairmaterial = "stone";
  expect([inst.HasTag("repairable_wood"), it.Repair(undefined, kit)]).toEqual([false, [false]]);
});

test("an efficient user's multipliers are by action and source", () => {
  const { it } = withComponent("efficientuser");
  const [chop, mine] = [{}, {}];
  it.AddMultiplier(chop, 0.5, "hat");
  it.AddMultiplier(chop, 0.5, "meal");
  expect([it.GetMultiplier(chop), it.GetMultiplier(mine)]).toEqual([0.25, 1]);
  it.RemoveMultiplier(chop, "hat");
  expect(it.GetMultiplier(chop)).toBe(0.5);
});

test("a timer keeps its name from a second start, pauses, and is gone when it reports", () => {
  const { world, inst, it, warnings } = withComponent("timer");
  const existed = [];
  inst.ListenForEvent("timerdone", (_, { name }) => existed.push([name, it.TimerExists(name)]));
  it.StartTimer("egg", 2);
  it.StartTimer("egg", 9);
  run(world, 30);
  it.PauseTimer("egg");
  run(world, 60);
  expect([warnings.length, it.GetTimeLeft("egg"), it.GetTimeElapsed("egg"), it.GetTimeLeft("hen")]).toEqual([
    1,
    1,
    1,
    undefined,
  ]);
  it.ResumeTimer("egg");
  run(world, 29);
  expect(existed).toEqual([]);
  run(world, 1);
  expect(existed).toEqual([["egg", false]]);
});

test("loading timers replaces only their namesakes", () => {
  const { it, make } = withComponent("timer");
  const other = make("timer").components.timer;
  it.StartTimer("a", 5, true);
  other.StartTimer("a", 50);
  other.StartTimer("b", 7);
  other.OnLoad(it.OnSave());
  expect([other.GetTimeLeft("a"), other.IsPaused("a"), other.GetTimeLeft("b")]).toEqual([5, true, 7]);
  other.LongUpdate(100);
  expect(other.GetTimeLeft("b")).toBe(0);
});

test("sanity is lost at 0.15 and regained at 0.175", () => {
  const { inst, it } = withComponent("sanity");
  it.SetMax(200);
  const heard = hear(inst, "sanitydelta", "goinsane", "gosane");
  for (const delta of [-170, 4, 1]) it.DoDelta(delta);
  expect(names(heard)).toEqual(["sanitydelta", "goinsane", "sanitydelta", "sanitydelta", "gosane"]);
  expect(heard[0][1]).toEqual({ oldpercent: 1, newpercent: 0.15, sanitymode: 0 });
  expect([it.OnSave(), inst.replica.sanity.GetCurrent()]).toEqual([{ current: 35, sane: true, mode: 0 }, 35]);
});

test("penalties add up but leave five points, and equipment moves sanity by the second", () => {
  const { world, inst, it } = withComponent("sanity", "inventory");
  it.AddSanityPenalty("a", 0.6);
  it.AddSanityPenalty("b", 0.6);
  expect(it.current).toBeCloseTo(5);
  it.RemoveSanityPenalty("b");
  const hat = world.spawn("spear");
  hat.components.equippable.dapperness = 2;
  world.tick();
  inst.components.inventory.Equip(hat);
  run(world, 90);
  expect(it.current).toBeCloseTo(11);
});

test("hunger empties once a second, and then costs health", () => {
  const { world, inst, it } = withComponent("hunger", "health");
  const heard = hear(inst, "startstarving", "stopstarving");
  it.SetMax(2);
  run(world, 150);
  expect([inst.components.health.currenthealth, it.OnSave()]).toEqual([97, { hunger: 0 }]);
  const starve = vi.fn();
  it.SetOverrideStarveFn(starve);
  run(world, 30);
  expect(starve.mock.calls.map(([, dt]) => dt)).toEqual([1]);
  it.Pause();
  it.DoDelta(9);
  run(world, 90);
  expect([inst.replica.hunger.GetPercent(), names(heard)]).toEqual([1, ["startstarving", "stopstarving"]]);
});

test("hunger that is added again starts afresh, in its replica too", () => {
  const { inst, it } = withComponent("hunger");
  it.SetPercent(0);
  inst.RemoveComponent("hunger");
  inst.AddComponent("hunger");
  expect(inst.replica.hunger.IsStarving()).toBe(false);
});

test("work reports in order, and any work finishes the last unit", () => {
  const { inst, it, make } = withComponent("workable");
  const worker = make();
  const order = [];
  for (const event of ["working", "finishedwork"]) worker.ListenForEvent(event, () => order.push(event));
  for (const event of ["worked", "workfinished"]) inst.ListenForEvent(event, () => order.push(event));
  it.WorkedBy(worker, 9);
  order.length = 0;
  it.SetOnWorkCallback((_, __, left, done) => order.push([left, done]));
  it.SetOnFinishCallback(() => order.push("finish"));
  expect(inst.HasTag("CHOP_workable")).toBe(true);
  it.WorkedBy(worker, 0.25);
  expect(order).toEqual(["working", "worked", [0, 0.25], "finish", "workfinished", "finishedwork"]);
  expect(inst.HasTag("CHOP_workable")).toBe(false);
});

test("tough work needs a tough tool or worker", () => {
  const { world, it, make } = withComponent("workable");
  const [worker, axe] = [make("inventory"), world.spawn("spear")];
  it.SetRequiresToughWork(true);
  worker.components.inventory.Equip(axe);
  it.WorkedBy(worker);
  expect(it.workleft).toBe(10);
  axe.AddComponent("tool").EnableToughWork(true);
  it.WorkedBy(worker);
  expect(it.workleft).toBe(9);
});
