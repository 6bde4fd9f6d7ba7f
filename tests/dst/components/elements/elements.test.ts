import { expect, test, vi } from "vitest";
import { heard, homestead } from "../survival-world.js";

test("a fire spreads, hurts and burns out", () => {
  const { make, wait } = homestead();
  const onburnt = vi.fn();
  const fire = make({ burnable: { burntime: 4, onburnt }, propagator: { damages: true } });
  const onflashpoint = (inst) => inst.components.burnable.Ignite();
  const [near, far] = [2, 9].map((x) =>
    make({ burnable: {}, propagator: { acceptsheat: true, flashpoint: 5, onflashpoint } }, x),
  );
  const victim = make({ health: {} }, 1);
  const log = heard(fire, "onignite", "onburnt", "onextinguish");
  fire.components.burnable.Ignite();
  wait(4.1);
  expect(log).toEqual(["onignite", "onburnt", "onextinguish"]);
  expect(onburnt).toHaveBeenCalledOnce();
  expect([fire, near, far].map((inst) => inst.HasTag("fire"))).toEqual([false, true, false]);
  expect(victim.components.health.currenthealth).toBeLessThan(100);
});

test("what smoulders catches fire unless it is smothered", () => {
  const { make, wait } = homestead();
  const both = [0, 1].map(() => make({ burnable: {} }).components.burnable);
  for (const burnable of both) burnable.StartWildfire();
  both[0].SmotherSmolder();
  wait(10);
  expect(both.map((burnable) => burnable.IsBurning())).toEqual([false, true]);
});

test("an explosive goes off when it has burnt", () => {
  const { make, wait } = homestead();
  const powder = make({ burnable: { burntime: 1 }, explosive: { explosivedamage: 30 } });
  const victim = make({ health: {}, combat: {} }, 2);
  powder.components.burnable.Ignite();
  wait(1);
  expect([powder.IsValid(), victim.components.health.currenthealth]).toEqual([false, 70]);
});

test("winter freezes the bare, is slowed by insulation, and is held off by a heater", () => {
  const { make, wait } = homestead({ temperature: -20 });
  const bodies = [0, 50, 100].map((x) => make({ health: {}, inventory: {}, temperature: {} }, x));
  bodies[1].components.inventory.Equip(
    make({ inventoryitem: {}, equippable: {}, insulator: { insulation: 30 } }),
  );
  make({ heater: { heat: 100 } }, 101);
  const log = heard(bodies[0], "startfreezing");
  wait(40);
  expect(bodies.map((body) => Math.round(body.components.temperature.current))).toEqual([-5, 15, 39]);
  expect(log).toEqual(["startfreezing"]);
  expect(bodies[0].components.health.currenthealth).toBeCloseTo(93.75, 0);
});

test("rain soaks by what waterproofing lets through, and dries off afterwards", () => {
  const { world, make, wait } = homestead({ israining: true, precipitationrate: 1 });
  const [bare, covered] = [0, 1].map(() => make({ inventory: {}, moisture: {} }));
  covered.components.inventory.Equip(
    make({ inventoryitem: {}, equippable: {}, waterproofer: { effectiveness: 0.5 } }),
  );
  wait(80);
  expect(
    [bare, covered].map((inst) => [Math.round(inst.components.moisture.moisture), inst.GetIsWet()]),
  ).toEqual([
    [60, true],
    [30, false],
  ]);
  world.state.set("israining", false);
  wait(100);
  expect(bare.GetIsWet()).toBe(false);
});

test("enough coldness freezes, time thaws, and a hit breaks the ice", () => {
  const { make, wait } = homestead();
  const inst = make({ freezable: { resistance: 2 }, colouradder: {} });
  const { freezable, colouradder } = inst.components;
  const log = heard(inst, "freeze", "onthaw", "unfreeze");
  freezable.AddColdness(1);
  expect([log, colouradder.GetCurrentColour()[0]]).toEqual([[], 0.16]);
  freezable.AddColdness(1);
  wait(20);
  expect(log).toEqual(["freeze", "onthaw", "unfreeze"]);
  freezable.AddColdness(2);
  inst.PushEvent("attacked", { damage: 1 });
  expect(freezable.IsFrozen()).toBe(false);
});

test("a splash puts out a fire and wets a bystander", () => {
  const { make } = homestead();
  const { burnable, moisture } = make({ burnable: {}, moisture: {} }, 3).components;
  const balloon = make({ wateryprotection: { addwetness: 20 } });
  burnable.Ignite();
  balloon.components.wateryprotection.SpreadProtection(balloon);
  expect([burnable.IsBurning(), moisture.GetMoisture()]).toEqual([false, 20]);
});
