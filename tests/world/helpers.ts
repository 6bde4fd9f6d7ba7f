import { Component } from "../../runtime/world/component.js";
import { World } from "../../runtime/world/world.js";

export function run(world, ticks) {
  for (let i = 0; i < ticks; i++) world.tick();
}

export function place(world, x = 0, z = 0, ...tags) {
  const inst = world.createEntity();
  inst.entity.AddTransform().SetPosition(x, 0, z);
  for (const tag of tags) inst.AddTag(tag);
  return inst;
}

/** A world that notes faults and warnings, where a plain one throws and prints. */
export function forgivingWorld(world = new World()) {
  const notes = [];
  world.delegate.fault = (error, during) => notes.push(`${error.message} in ${during}`);
  world.delegate.warn = (message) => notes.push(message);
  return { world, notes };
}

/** Adds a component with these methods. */
export function addComponent(inst, name, methods = {}, Base = Component) {
  class Made extends Base {}
  Object.assign(Made.prototype, methods);
  inst.world.componentTypes.set(name, Made);
  return inst.AddComponent(name);
}

export function fail() {
  throw new Error("boom");
}
