import { expect, test } from "vitest";
import { World } from "../../../runtime/dst/engine/world.js";
import { place, run } from "../../world/helpers.js";

function animated(world, x = 0) {
  const inst = place(world, x);
  const log = [];
  for (const event of ["animover", "animqueueover"])
    inst.ListenForEvent(event, () => log.push(`${event} ${world.clock.ticks}`));
  return { inst, anim: inst.entity.AddAnimState(), log };
}

function body(world, x, mass, group, mask) {
  const physics = place(world, x).entity.AddPhysics();
  physics.SetMass(mass);
  physics.SetCapsule(0.5, 1);
  physics.SetCollisionGroup(group);
  physics.CollidesWith(mask);
  return physics;
}

test("queued animations end at the host's lengths", () => {
  const world = new World({ animationLength: (_, name) => (name === "hit" ? 0.5 : undefined) });
  const { anim, log } = animated(world);
  const played = [];
  world.events.on("animation", (_, name) => played.push(name));
  anim.PlayAnimation("hit");
  anim.PushAnimation("fall", false);
  run(world, 25);
  expect([anim.IsCurrentAnimation("fall"), anim.GetCurrentAnimationFrame(), anim.AnimDone()]).toEqual([
    true,
    10,
    false,
  ]);
  run(world, 60);
  expect(log).toEqual(["animover 15", "animover 45", "animqueueover 45"]);
  expect([anim.AnimDone(), played]).toEqual([true, ["hit", "fall"]]);
});

test("a loop follows its speed, and stands still in limbo", () => {
  const world = new World();
  const { inst, anim, log } = animated(world);
  anim.PlayAnimation("idle", true);
  anim.SetDeltaTimeMultiplier(2);
  run(world, 20);
  inst.RemoveFromScene();
  run(world, 100);
  inst.ReturnToScene();
  run(world, 10);
  expect(log).toEqual(["animover 15", "animover 130"]);
});

test("a sleeper's loop rests until it wakes", () => {
  const world = new World();
  world.players.push(place(world));
  const { inst, anim, log } = animated(world, 500);
  anim.PlayAnimation("idle", true);
  run(world, 100);
  inst.Transform.SetPosition(0, 0, 0);
  run(world, 20);
  expect(log).toEqual(["animover 30", "animover 120"]);
});

test("a motor drives a body the way it faces, until an obstacle stops it", () => {
  const world = new World();
  const walker = body(world, 0, 75, 1024, 512);
  const rock = body(world, 10, 0, 512, 1024);
  let bumped;
  walker.SetCollisionCallback((_, other) => {
    bumped = other;
  });
  walker.SetMotorVel(6, 0, 0);
  run(world, 30);
  expect(walker.inst.GetPosition().x).toBeCloseTo(6);
  run(world, 60);
  expect(walker.inst.GetPosition().x).toBeCloseTo(9);
  expect(bumped).toBe(rock.inst);
  walker.inst.Transform.SetRotation(90);
  run(world, 30);
  expect(walker.inst.GetPosition().z).toBeCloseTo(-6);
});

test("a thrown body rises, lands and comes to rest", () => {
  const world = new World();
  const ball = body(world, 0, 1, 256, 0);
  ball.SetRestitution(0.5);
  ball.SetVel(4, 10, 0);
  run(world, 7);
  expect(ball.inst.GetPosition().y).toBeGreaterThan(1);
  run(world, 90);
  expect([ball.inst.GetPosition().y, ...ball.GetVelocity()]).toEqual([0, 0, 0, 0]);
  expect(ball.inst.GetPosition().x).toBeGreaterThan(2);
});

test("the host hears sounds until it unsubscribes", () => {
  const world = new World();
  const emitter = place(world).entity.AddSoundEmitter();
  const heard = [];
  const stop = world.events.on("sound", (_, path) => heard.push(path));
  emitter.PlaySound("fire/burn", "loop");
  stop();
  emitter.PlaySound("fire/out");
  expect([heard, emitter.PlayingSound("loop")]).toEqual([["fire/burn"], true]);
  emitter.inst.Remove();
  expect(emitter.PlayingSound("loop")).toBe(false);
});

test("at night a watcher is lit only near a light, which may follow it", () => {
  const world = new World();
  world.root = world.createEntity();
  const [inst, torch] = [place(world, 20), place(world)];
  const log = [];
  inst.entity.AddLightWatcher();
  torch.entity.AddLight().SetRadius(3);
  for (const event of ["enterdark", "enterlight"]) inst.ListenForEvent(event, () => log.push(event));
  world.state.set("isnight", true);
  world.tick();
  torch.entity.AddFollower().FollowSymbol(inst.GUID, "hand");
  run(world, 2);
  expect(log).toEqual(["enterdark", "enterlight"]);
});
