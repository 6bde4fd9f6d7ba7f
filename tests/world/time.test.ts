import { expect, test } from "vitest";
import { World } from "../../runtime/world/world.js";
import { addComponent, fail, forgivingWorld, run } from "./helpers.js";

test.each([
  [0, 1],
  [1 / 30, 1],
  [0.05, 2],
  [0.1, 3],
  [1, 30],
  [-5, 1],
])("a delay of %f s fires on tick %i", (delay, tick) => {
  const world = new World();
  const inst = world.createEntity();
  const calls = [];
  inst.DoTaskInTime(delay, (...args) => calls.push([world.clock.ticks, ...args]), "a", undefined, 3);
  run(world, 70);
  expect(calls).toEqual([[tick, inst, "a", undefined, 3]]);
  expect(inst.effects.size).toBe(0);
});

test("a periodic task rounds each repeat afresh, and can cancel itself", () => {
  const world = new World();
  const ticks = [];
  const task = world.createEntity().DoPeriodicTask(0.25, () => {
    if (ticks.push(world.clock.ticks) === 3) task.Cancel();
  });
  expect(task.NextTime()).toBeCloseTo(8 / 30);
  run(world, 60);
  task.Cancel();
  expect(ticks).toEqual([8, 16, 24]);
  expect(task.NextTime()).toBeUndefined();
});

test("setting the clock leaves pending delays as they were", () => {
  const world = new World();
  const ticks = [];
  world.createEntity().DoTaskInTime(1, () => ticks.push(world.clock.ticks));
  world.clock.time = 100;
  run(world, 30);
  expect(ticks).toEqual([3030]);
});

test("a component that stops and restarts in its update runs once a tick", () => {
  const world = new World();
  const inst = world.createEntity();
  let updates = 0;
  const component = addComponent(inst, "a", {
    OnUpdate() {
      inst.StopUpdatingComponent(this);
      if (++updates < 3) inst.StartUpdatingComponent(this);
    },
  });
  inst.StartUpdatingComponent(component);
  run(world, 3);
  expect(updates).toBe(2);
  run(world, 5);
  expect(updates).toBe(3);
});

test("a thread yields, sleeps and hibernates, and KillTasks spares timed tasks", () => {
  const world = new World();
  const inst = world.createEntity();
  const ticks = [];
  const thread = inst.StartThread(function* () {
    for (const wait of [undefined, 0.1, "hibernate", 1, 1]) {
      ticks.push(world.clock.ticks);
      yield wait;
    }
  });
  run(world, 10);
  thread.wake();
  world.tick();
  inst.DoTaskInTime(0, () => ticks.push("task"));
  inst.KillTasks();
  run(world, 60);
  expect(ticks).toEqual([1, 2, 5, 11, "task"]);
});

test("one failure stops no other task, thread, update or listener", () => {
  const { world, notes } = forgivingWorld();
  const inst = world.createEntity();
  let survivors = 0;
  for (const [name, fn] of Object.entries({ bad: fail, good: () => survivors++ })) {
    inst.DoTaskInTime(0, fn);
    inst.StartThread(fn);
    inst.ListenForEvent("x", fn);
    inst.StartUpdatingComponent(addComponent(inst, name, { OnUpdate: fn }));
  }
  run(world, 2);
  inst.PushEvent("x");
  expect(survivors).toBe(4);
  expect(notes).toEqual([
    "boom in a task",
    "boom in a thread",
    'boom in an update of component "bad"',
    'boom in a listener for "x"',
  ]);
});

test("a task that an escaping error cut off runs on the next tick", () => {
  const world = new World();
  const inst = world.createEntity();
  inst.DoTaskInTime(0, fail);
  inst.DoTaskInTime(0, () => inst.AddTag("done"));
  expect(() => world.tick()).toThrow("boom");
  world.tick();
  expect(inst.HasTag("done")).toBe(true);
});

test("paused effects are silent, and none is lost", () => {
  const world = new World();
  const inst = world.createEntity();
  const log = [];
  inst.DoTaskInTime(0, () => log.push("task"));
  inst.StartThread(() => log.push("thread"));
  inst.ListenForEvent("x", () => log.push("listener"));
  for (const paused of [true, false]) {
    expect(log).toEqual([]);
    for (const effect of inst.effects) effect.paused = paused;
    run(world, 3);
    inst.PushEvent("x");
  }
  expect(log).toEqual(["task", "thread", "listener"]);
});

test("the limits name their setting, and count only what is alive", () => {
  const world = new World({ maxEntities: 1, maxTasks: 2 });
  const inst = world.createEntity();
  inst.DoTaskInTime(1, fail);
  inst.StartThread(fail);
  expect(() => world.createEntity()).toThrow(expect.objectContaining({ setting: "entities", limit: 1 }));
  expect(() => inst.StartThread(fail)).toThrow(expect.objectContaining({ setting: "tasks", limit: 2 }));
  inst.Remove();
  world.createEntity().DoTaskInTime(1, fail);
  expect(world.scheduler.live).toBe(1);
});

test("random numbers repeat from a seed or a saved state", () => {
  const { random } = new World({ seed: 7 });
  expect(random.next()).toBe(new World({ seed: 7 }).random.next());
  const { state } = random;
  const rolls = () => Array.from({ length: 100 }, () => random.between(1, 3));
  const first = rolls();
  random.state = state;
  expect(rolls()).toEqual(first);
  expect(new Set(first)).toEqual(new Set([1, 2, 3]));
});
