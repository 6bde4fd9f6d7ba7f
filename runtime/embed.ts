import { PLAIN_GAME } from "./embed/game.js";
import type { RuntimeOptions } from "./mods/assembly/options.js";
import { Runtime } from "./mods/runtime.js";

export * from "./exports.js";
export { Component } from "./world/component.js";
export { Entity } from "./world/entity.js";
export { World } from "./world/world.js";
export type { Runtime, RuntimeOptions };

/** A runtime for a game of your own: Lua, the mod loader, and a world of entities, events and tasks. */
export function createRuntime(options: RuntimeOptions = {}): Runtime {
  return new Runtime(PLAIN_GAME, options);
}
