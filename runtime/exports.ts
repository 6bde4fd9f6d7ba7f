// What `moonhook` and `moonhook/bare` share.

export {
  type ClassDeclaration,
  declareClass,
  declareFunction,
  type NativeClass,
} from "./declarations/declare.js";
export { Component } from "./dst/engine/component.js";
export type { Components } from "./dst/engine/entity.js";
export { Entity } from "./dst/engine/entity.js";
export { World } from "./dst/engine/world.js";
export { ModError, type ModWarning } from "./mods/faults/mod-error.js";
export type { InlineMod, ModSource } from "./mods/files/source.js";
export type { Store } from "./mods/files/store.js";
export type { ModConfig } from "./mods/loading/overrides.js";
export type { ModSummary, ReloadResult } from "./mods/mod-manager.js";
export type { RuntimeOptions } from "./mods/options.js";
export type { Inspection } from "./mods/ownership/inspection.js";
export type { Profile, ProfileEntry, Profiling } from "./mods/profiler.js";
export type { Runtime, StartOptions } from "./mods/runtime.js";
export type { LuaLibrary } from "./mods/scripting/stock.js";
export type { ModOption } from "./mods/summary.js";
export type { Limits } from "./vm/limits.js";
export { Vector3 } from "./world/vector3.js";
