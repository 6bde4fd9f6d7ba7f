// What `moonhook` and `moonhook/bare` have in place of the engine's own.

export { Component } from "./component.js";
export { Entity } from "./entity.js";
export type { Runtime } from "./game.js";
export type { RuntimeOptions } from "./options.js";
export { World } from "./world.js";
