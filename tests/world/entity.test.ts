import { expect, test } from "vitest";
import { World as GameWorld } from "../../runtime/dst/engine/world.js";
import { World } from "../../runtime/world/world.js";
import { addComponent, fail, place, run } from "./helpers.js";

test("tags ignore case, and come as a list or as arguments", () => {
  const inst = place(new GameWorld(), 0, 0, "FX", "wet");
  expect([inst.HasTags("fx", "WET"), inst.HasTags(["fx", "dry"]), inst.HasAnyTag(["dry", "Fx"])]).toEqual([
    true,
    false,
    true,
  ]);
  inst.RemoveTag("fX");
  expect(inst.HasTag("FX")).toBe(false);
});

test("the listeners of a push are fixed at its start", () => {
  const inst = new World().createEntity();
  const log = [];
  const removed = () => log.push("removed");
  inst.ListenForEvent("x", () => {
    inst.RemoveEventCallback("x", removed);
    inst.ListenForEvent("x", () => log.push("added"));
  });
  inst.ListenForEvent("x", removed);
  inst.ListenForEvent("x", removed);
  inst.PushEvent("x");
  inst.PushEvent("x");
  expect(log).toEqual(["removed", "removed", "added"]);
});

test("a child moves and turns with its parent, and cannot be its ancestor", () => {
  const world = new GameWorld();
  const [parent, child] = [place(world), place(world, 2, 0)];
  parent.AddChild(child);
  parent.Transform.SetPosition(100, 0, 50);
  parent.FacePoint(100, 0, 0);
  expect(parent.GetRotation()).toBe(90);
  expect(String(child.GetPosition())).toBe("(100.00, 0.00, 48.00)");
  expect(world.sim.FindEntities(100, 0, 48, 0.1)).toEqual([child]);
  expect(() => child.AddChild(parent)).toThrow("its own parent");
});

test("a stripped entity is rebuilt in place, and the strip can be taken back", () => {
  const world = new GameWorld();
  const inst = place(world, 3, 4, "old");
  const log = [];
  const old = addComponent(inst, "old", { OnUpdate: () => log.push("old"), OnRemoveFromEntity: fail });
  inst.StartUpdatingComponent(old);
  inst.entity.AddAnimState().PlayAnimation("idle");
  inst.ListenForEvent("animover", () => log.push("animover"));
  inst.Hide();
  inst.persists = false;
  world.tick();
  const before = { ...inst };
  expect(world.sim.FindFirstEntityWithTag("old")).toBe(inst);

  const restore = inst.strip();
  expect([inst.components.old, inst.AnimState, world.sim.FindFirstEntityWithTag("old")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([inst.persists, inst.entity.IsVisible(), inst.effects.size]).toEqual([true, true, 1]);
  expect(inst.GetPosition().Get()).toEqual([3, 0, 4]);
  world.identities.reserve(inst, () => expect(place(world, 9, 9, "new")).toBe(inst));
  inst.StartUpdatingComponent(addComponent(inst, "new", { OnUpdate: fail }));
  inst.entity.AddPhysics().SetMotorVel(5, 0, 0);

  restore();
  for (const [key, value] of Object.entries(before)) expect(inst[key], key).toBe(value);
  expect(Object.keys(inst.components)).toEqual(["old"]);
  expect(world.sim.FindFirstEntityWithTag("old")).toBe(inst);
  run(world, 29);
  expect(log).toEqual([...Array(29).fill("old"), "animover"]);
  expect(inst.GetPosition().Get()).toEqual([3, 0, 4]);
});
