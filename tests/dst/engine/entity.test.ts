import { expect, test } from "vitest";
import { Component } from "../../../runtime/dst/engine/component.js";
import { World } from "../../../runtime/dst/engine/world.js";
import { fail, place, run } from "../../world/helpers.js";
import { addComponent, forgivingWorld } from "./helpers.js";

test("spawning names the entity and tells the world; an unknown prefab warns", () => {
  const { world, notes } = forgivingWorld();
  world.globals = { STRINGS: { NAMES: { AXE: "Axe" } } };
  world.root = world.createEntity();
  const spawned = [];
  world.root.ListenForEvent("entity_spawned", (_, inst) => spawned.push(inst.GetName()));
  for (const name of ["axe", "rock"]) world.prefabs.set(name, { name, fn: () => world.createEntity() });
  expect(world.spawn("common/AXE").prefab).toBe("axe");
  world.spawn("rock");
  expect(world.spawn("pick")).toBeUndefined();
  expect(spawned).toEqual(["Axe", "MISSING NAME"]);
  expect(notes).toEqual(['there is no prefab "pick"']);
});

test("a replica comes before its component, and shows while the tag is there", () => {
  const { world, notes } = forgivingWorld();
  world.replicated.add("health");
  world.componentTypes.set("health_replica", Component);
  world.componentTypes.set(
    "health",
    class extends Component {
      replica = this.inst.replica.health;
    },
  );
  const inst = world.createEntity();
  const health = inst.AddComponent("health");
  expect(health.replica).toBeInstanceOf(Component);
  expect(inst.AddComponent("Health")).toBe(health);
  expect(notes).toHaveLength(1);
  inst.RemoveComponent("health");
  expect([inst.HasTag("_health"), inst.replica.health]).toEqual([false, undefined]);
  inst.AddTag("_health");
  expect(inst.replica.health).toBe(health.replica);
});

test("removing a component ends its listeners, tasks and watches", () => {
  const world = new World();
  const inst = world.createEntity();
  const component = addComponent(inst, "a");
  component.listen("x", fail);
  component.every(1, fail);
  component.WatchWorldState("isday", fail);
  expect(inst.effects.size).toBe(3);
  inst.RemoveComponent("a");
  expect(inst.effects.size).toBe(0);
});

test("Remove goes in the game's order and drops links both ways", () => {
  const world = new World();
  const [inst, child, other] = [place(world), place(world), place(world)];
  const log = [];
  inst.AddChild(child);
  inst.brain = { Stop: () => log.push("brain") };
  other.ListenForEvent(
    "onremove",
    () => log.push(`onremove ${inst.IsValid()} ${world.entities.has(inst.GUID)}`),
    inst,
  );
  inst.ListenForEvent("x", fail, other);
  inst.DoTaskInTime(0, fail);
  addComponent(inst, "a", { OnRemoveEntity: () => log.push("component"), OnRemoveFromEntity: fail });
  child.OnRemoveEntity = () => log.push("child");
  inst.OnRemoveEntity = () => log.push("own");
  inst.Remove();
  other.PushEvent("x");
  world.tick();
  inst.Transform.SetPosition(1, 0, 1);
  expect(log).toEqual(["brain", "onremove true false", "component", "child", "own"]);
  expect([inst.IsValid(), inst.persists, other.effects.size]).toEqual([false, false, 0]);
  expect(world.sim.FindEntities(0, 0, 0, 5)).toEqual([other]);
});

test("limbo hides an entity and stops its state graph, but not its tasks", () => {
  const world = new World();
  const inst = place(world);
  const log = [];
  inst.sg = {
    Stop: () => log.push("stop"),
    Start: () => log.push("start"),
    PushEvent: (event) => log.push(event),
  };
  inst.DoTaskInTime(0, () => log.push("task"));
  inst.RemoveFromScene();
  world.tick();
  expect([inst.HasTag("INLIMBO"), inst.entity.IsVisible()]).toEqual([true, false]);
  inst.ReturnToScene();
  expect(log).toEqual(["stop", "enterlimbo", "task", "entitywake", "start", "exitlimbo"]);
});

test("entities more than 64 units from every player sleep", () => {
  const world = new World();
  const [player, near, far, restless] = [0, 64, 65, 500].map((x) => place(world, x));
  const log = [];
  world.players.push(player);
  restless.entity.SetCanSleep(false);
  far.ListenForEvent("entitywake", () => log.push("event"));
  far.OnEntityWake = () => log.push("entity");
  far.brain = { Start: () => log.push("brain") };
  addComponent(far, "a", { OnEntityWake: () => log.push("component") });
  const asleep = () => [near, far, restless].map((inst) => inst.IsAsleep());
  world.tick();
  expect(asleep()).toEqual([false, true, false]);
  player.Transform.SetPosition(129, 0, 0);
  run(world, 2);
  expect(asleep()).toEqual([true, false, false]);
  expect(log).toEqual(["event", "entity", "brain", "component"]);
});

test("world-state watches hear changes only", () => {
  const world = new World();
  world.root = world.createEntity();
  const inst = world.createEntity();
  const log = [];
  const note = (watcher, value) => log.push([watcher === inst, value]);
  inst.WatchWorldState("isday", note);
  inst.WatchWorldState("stopday", note);
  for (const value of [true, true, false]) world.state.set("isday", value, "day");
  inst.StopWatchingWorldState("isday", note);
  world.state.set("isday", true, "day");
  expect(log).toEqual([
    [true, true],
    [true, false],
    [true, undefined],
  ]);
});
