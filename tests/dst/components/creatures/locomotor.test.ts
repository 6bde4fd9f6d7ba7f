import { expect, test, vi } from "vitest";
import { Vector3 } from "../../../../runtime/world/vector3.js";
import { hear, itemWorld, names, run } from "../item-world.js";

function walker() {
  const made = itemWorld();
  const inst = made.make("locomotor", "inventory");
  inst.entity.AddPhysics().SetMass(1);
  return { ...made, inst, locomotor: inst.components.locomotor };
}

const actOn = (target, distance) => ({
  action: { id: "POKE", instant: false },
  target,
  distance,
  TestForStart: () => true,
  IsValid: () => true,
  GetActionPoint: () => undefined,
  Fail: vi.fn(),
});

test("it walks at 4 and runs at 6, and stops on arrival", () => {
  const { world, inst, locomotor } = walker();
  const heard = hear(inst, "onreachdestination");
  locomotor.GoToPoint(new Vector3(20, 0, 0));
  run(world, 30);
  expect(inst.GetPosition().x).toBeCloseTo(4);
  locomotor.GoToPoint(new Vector3(4, 0, -9), undefined, true);
  run(world, 30);
  expect(inst.GetPosition().z).toBeCloseTo(-6);
  run(world, 60);
  expect(inst.GetDistanceSqToPoint(4, 0, -9)).toBeLessThan(0.15 ** 2);
  expect([heard.length, inst.Physics.GetMotorSpeed()]).toEqual([1, 0]);
});

test("one without a body moves too", () => {
  const { world, make } = itemWorld();
  const inst = make("locomotor");
  inst.components.locomotor.GoToPoint(new Vector3(0, 0, 3));
  run(world, 60);
  expect(inst.GetDistanceSqToPoint(0, 0, 3)).toBeLessThan(0.15 ** 2);
});

test("multipliers and equipment multiply, and a source takes its own with it", () => {
  const { world, make, inst, locomotor } = walker();
  const [source, cane] = [make(), world.spawn("spear")];
  cane.components.equippable.walkspeedmult = 1.25;
  inst.components.inventory.Equip(cane);
  locomotor.SetExternalSpeedMultiplier(source, "a", 0.5);
  locomotor.SetExternalSpeedMultiplier(source, "b", 0.4);
  locomotor.SetExternalSpeedMultiplier(source, undefined, 9);
  expect(locomotor.GetRunSpeed()).toBeCloseTo(1.5);
  locomotor.SetExternalSpeedMultiplier(source, "b", 1);
  expect(locomotor.GetExternalSpeedMultiplier(source)).toBe(0.5);
  source.Remove();
  expect(locomotor.GetWalkSpeed()).toBe(5);
});

test("an action starts once it is within its distance, and fails if the target goes", () => {
  const { world, make, inst, locomotor } = walker();
  const target = make();
  target.Transform.SetPosition(10, 0, 0);
  const heard = hear(inst, "startaction");
  locomotor.PushAction(actOn(target, 4), true);
  run(world, 60);
  expect(heard).toHaveLength(1);
  expect(inst.GetPosition().x).toBeCloseTo(6.1, 0);
  const doomed = actOn(target, 1);
  locomotor.PushAction(doomed, true);
  target.Remove();
  run(world, 2);
  expect(doomed.Fail).toHaveBeenCalledOnce();
});

test("rooted holds it until the last source has gone", () => {
  const { world, make, inst, locomotor } = walker();
  const [first, second] = [make(), make()];
  const heard = hear(inst, "rooted", "unrooted");
  const rooted = inst.AddComponent("rooted");
  for (const source of [first, second]) rooted.AddSource(source);
  locomotor.GoToPoint(new Vector3(20, 0, 0));
  rooted.RemoveSource(first);
  run(world, 10);
  expect([inst.GetPosition().x, inst.HasTag("rooted")]).toEqual([0, true]);
  second.Remove();
  run(world, 10);
  expect(inst.GetPosition().x).toBeGreaterThan(1);
  expect([inst.components.rooted, names(heard)]).toEqual([undefined, ["rooted", "unrooted"]]);
});

test("a rider goes at its mount's speed, and is set down when the mount dies", () => {
  const { make, inst, locomotor } = walker();
  const mount = make("locomotor", "health");
  mount.components.locomotor.runspeed = 8;
  const heard = hear(inst, "mounted", "dismounted");
  inst.AddComponent("rider").Mount(mount);
  expect([inst.replica.rider.IsRiding(), locomotor.GetRunSpeed()]).toEqual([true, 8]);
  mount.components.health.Kill();
  expect([names(heard), mount.IsInLimbo()]).toEqual([["mounted", "dismounted"], false]);
});
