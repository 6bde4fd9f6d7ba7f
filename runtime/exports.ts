// What every entry point that makes a runtime has.

export {
  type ClassDeclaration,
  declareClass,
  declareFunction,
  type NativeClass,
} from "./declarations/declare.js";
export type { InlineMod, ModSource } from "./mods/files/source.js";
export type { Store } from "./mods/files/store.js";
export type { Inspection } from "./mods/inspection/inspection.js";
export type { Profile, ProfileEntry, Profiling } from "./mods/inspection/profiler.js";
export type { ModConfig } from "./mods/loading/overrides.js";
export type { ModOption } from "./mods/loading/summary.js";
export type { ModSummary, ReloadResult } from "./mods/reload/mod-manager.js";
export { ModError, type ModWarning } from "./mods/reports/mod-error.js";
export type { StartOptions } from "./mods/runtime.js";
export type { LuaLibrary } from "./mods/scripting/libraries.js";
export type { Limits } from "./vm/limits.js";
export type { Components } from "./world/entity.js";
export { Vector3 } from "./world/vector3.js";
