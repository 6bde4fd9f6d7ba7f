import { expect, test } from "vitest";
import { World } from "../../../runtime/dst/engine/world.js";
import { addComponent } from "./helpers.js";

test("a frame runs in the game's order, and a paused one only its static and wall parts", () => {
  const world = new World();
  const inst = world.createEntity();
  const log = [];
  const note = (name) => () => log.push(name);
  const component = addComponent(inst, "a", { OnUpdate: note("update"), OnWallUpdate: note("wall") });
  inst.StartUpdatingComponent(component);
  inst.StartWallUpdatingComponent(component);
  world.tick();
  expect(log).toEqual([]);
  for (const phase of ["frame", "postupdate", "brains", "stategraphs"]) world.onPhase(phase, note(phase));
  inst.StartThread(note("thread"));
  inst.DoPeriodicTask(0, note("task"));
  inst.DoStaticPeriodicTask(0, note("static"));
  world.tick();
  expect(log.splice(0).join(" ")).toBe("static task thread update stategraphs brains postupdate wall frame");
  world.paused = true;
  world.tick();
  expect(log).toEqual(["static", "wall", "frame"]);
  expect(world.clock.ticks).toBe(2);
});
