// What the loader defines directly on the VM, and so has no declaration elsewhere. Only tools need these.

import { Dest } from "../../dst/components/creatures/destination.js";
import { InputHandler } from "../../dst/engine/input/handlers.js";
import { NetEvent, NetVar } from "../../dst/engine/netvars.js";
import { EntityHandle } from "../../world/entity/handle.js";
import { Task } from "../../world/tasks.js";
import { Thread } from "../../world/threads.js";
import { Transform } from "../../world/transform.js";

/** Scripts get instances of these, and never the classes. */
export const UNNAMED_CLASSES = {
  engine: [EntityHandle, Task, Thread, Transform],
  game: [Dest, InputHandler, NetEvent, NetVar],
};

/** Types that a signature cannot spell. */
export const ALIASES = {
  EntityCallback: "fun(inst: EntityScript)",
  ComponentCallback: "fun(self: any, inst: EntityScript)",
  HookFunction: "fun(next: function, ...: any): ...",
  HookOptions: "{ priority: number? }",
  HookHandle: "{ Remove: fun(self: HookHandle) }",
};

/** Released names that a mod's annotations may use, each with the class that has its members. */
export const CLASS_SYNONYMS = {
  Aiming: "PlayerController",
  BuilderKnowledge: "Builder",
  ContainerSlots: "Container",
  Previews: "PlayerController",
};

/** Lua 5.1's own, which an editor knows already. */
export const STANDARD_GLOBALS = `_G _VERSION assert collectgarbage coroutine debug dofile error gcinfo getfenv
  getmetatable io ipairs load loadfile loadstring math module newproxy next os package pairs pcall print rawequal
  rawget rawset require select setfenv setmetatable string table tonumber tostring type unpack xpcall`.split(
  /\s+/,
);

export const GLOBALS = {
  AddHook:
    "(target: table, name: string, fn: HookFunction, options?: HookOptions): HookHandle // Wraps a function of a class, an instance or a table. `fn` gets the rest of the chain first. Higher priority is further out.",
  Class: "(base?: table | function, ctor?: function, props?: table): any // `base` may be left out.",
  TheWorld: "EntityScript // Nil while main files run.",
  ThePlayer: "EntityScript // Nil until the player has spawned.",
  AllPlayers: "EntityScript[]",
  Ents: "Map<number, EntityScript> // By GUID.",
  Prefabs: "Map<string, Prefab> // By name.",
  POPULATING: "boolean // The world is being made or loaded.",
  PrefabExists: "(name: string): boolean",
  RegisterPrefabs: "(...prefabs: Prefab)",
  RegisterSinglePrefab: "(prefab: Prefab)",
  LoadPrefabFile: "(path: string): Prefab[] // Runs the file, and registers the prefabs that it returns.",
  Sleep: "(seconds: number) // Inside a thread.",
  Yield: "() // Inside a thread: waits for the next tick.",
  Await: "(promise: any): any, string? // Inside a thread: gives the promise's value, or nil and the reason.",
  Hibernate: "() // Inside a thread: waits for `WakeTask`.",
  global: "(...names: string) // Declares globals, so that reading one that is nil is no error.",
};

export const MOD_ENVIRONMENT = {
  GLOBAL: "_G // The global table.",
  env: "table // This environment.",
  modname: "string // The mod's id, which is its folder's name.",
  modinfo: "table // What `modinfo.lua` set.",
  MODROOT: "string // The mod's folder, with a final slash.",
  postinitfns: "table // Empty: the runtime keeps post-inits itself.",
  postinitdata: "table // Empty, like `postinitfns`.",
  modimport: "(path: string) // Runs a file of the mod in this environment.",
  GetModConfigData: "(name: string, get_local?: boolean): any // The value of one of the mod's options.",
  moderror: "(message: any) // Warns, and goes on.",
  modassert: "(test: any, message?: any): any // Warns if `test` fails, and goes on.",
  GetModSaveData: "(): table // A table of the mod's own, which is saved with the world.",
  OnUnload: "(fn: function) // Runs before this version of the mod is undone.",
  IsModReloading: "(): boolean // Whether this run replaces an earlier one.",
  GetReloadData: "(): table // A table that is handed on from run to run, and never saved.",
  AddGamePostInit: "(fn: function) // Runs once every mod has loaded, before there is a world.",
  AddSimPostInit: "(fn: function) // Runs once the world exists, before the player does.",
  AddPlayerPostInit: "(fn: EntityCallback)",
  AddPrefabPostInit: "(prefab: string, fn: EntityCallback)",
  AddPrefabPostInitAny: "(fn: EntityCallback)",
  AddComponentPostInit: "(name: string, fn: ComponentCallback)",
  AddClassPostConstruct:
    "(module: string, fn: function) // `fn` gets the instance and the constructor's arguments.",
  AddGlobalClassPostConstruct:
    "(module: string, name: string, fn: function) // For a class that is a global.",
  AddReplicableComponent:
    "(name: string) // Entities with that component also get `components/<name>_replica`.",
};

/** To the bridge these are plain tables. An editor gets the components of the runtime at hand. */
export const ENTITY_FIELDS = { components: "Components", replica: "Replicas" };
