// All that the engine asks of a game. `runtime/embed/game.ts` is the smallest one.

import type { Bridge } from "../../bridge/bridge.js";
import type { DeclaredMethod } from "../../bridge/supervision.js";
import type { LuaFunction } from "../../vm/functions.js";
import type { Table } from "../../vm/table.js";
import type { Value } from "../../vm/values.js";
import type { Entity } from "../../world/entity.js";
import type { World, WorldOptions } from "../../world/world.js";
import type { Faults } from "../faults/faults.js";
import type { PrivateStore } from "../files/store.js";
import type { SlotNames } from "../inspection/names.js";
import type { ModLayout } from "../model/layout.js";
import type { Manifest } from "../model/manifest.js";
import type { Mod } from "../model/mod.js";
import type { Progress } from "../model/progress.js";
import type { Journal } from "../ownership/journal.js";
import type { Environment } from "../scripting/environment.js";
import type { FileSystem } from "../scripting/file-system.js";
import type { Globals } from "../scripting/globals.js";
import type { Modules } from "../scripting/modules.js";

export interface Game<W extends World = World> {
  /** Its class of world, and with that its class of entity. */
  createWorld(options: WorldOptions): W;
  readonly layout: ModLayout;
  /**
   * The rules for a game that exists without mods. A function that a mod has handed to the host ends with the mod;
   * declared types hold exactly; and what a mod does to the host's data in play is the game's state, and stays.
   */
  readonly guardsHost: boolean;
  /** Whether a mod that calls this native method in a sim post-init has changed the entity. */
  changesObject(method: DeclaredMethod): boolean;
  /** Called once, before any Lua runs. */
  createRules(world: W, lua: Scripting): { convention: ModConvention; lifecycle: GameLifecycle };
}

/** What a game builds its rules on. */
export interface Scripting {
  readonly bridge: Bridge;
  readonly globals: Globals;
  readonly modules: Modules;
  readonly files: FileSystem;
  readonly store: PrivateStore;
  readonly faults: Faults;
  readonly names: SlotNames;
  readonly journal: Journal;
  readonly progress: Progress;
}

/** What a mod looks like. */
export interface ModConvention {
  /** What `modinfo.lua` can read. */
  manifestGlobals?(mod: Mod): Record<string, Value>;
  /** `info` is what that file set, and is empty without one. Throws a `ModError` to refuse the mod. */
  readManifest(mod: Mod, info: Table): Manifest;
  /** Completes an environment that has the engine's own functions. */
  furnish(environment: Environment, api: ModApi): void;
  /** Gives the options' records their `saved` values from the store. The host's values come after. */
  restoreSettings?(mod: Mod): void;
  /** The fields of an option's record that outrank `saved`: for the host, and for a local copy. */
  readonly settingFields?: { readonly host: string; readonly local: string };
  /** Goes around the loading of a mod's `PrefabFiles`. */
  loadPrefabs?(mod: Mod, load: (onPrefab: (prefab: Table) => void) => void): void;
  prefabRegistered?(mod: Mod, prefab: Table, file: string): void;
  /** Whether the module is only there to be patched, so that what a mod does with it is dormant. */
  isPlaceholder?(name: string, module: Value): boolean;
  /** What the class of every component written in Lua gets. */
  readonly componentMethods?: Readonly<Record<string, Value>>;
}

/** What a game builds further functions for mods on. */
export interface ModApi {
  addPostInit(kind: string, fn: LuaFunction): void;
  /** The class is the module's value, or else that global. */
  addPostConstruct(module: string, fn: LuaFunction, globalName?: string): void;
}

export type Arrival = [source: Entity | undefined, event: string, data?: unknown];

/** What happens at a start, a rebuild and a save. */
export interface GameLifecycle {
  /** Just before the first mod runs. */
  starting?(): void;
  /** Goes around the making of the world entity and the saved entities. */
  populate?(work: () => void): void;
  /** Builds the world entity where no prefab does. */
  furnishWorld?(inst: Entity): void;
  /** What a prefab's function is called with. */
  prefabArguments?(): unknown[];
  /** A further kind of post-init for that entity, which runs among those for any prefab. */
  postInitKind?(inst: Entity): string | undefined;
  /** The events that tell of a player's arrival. */
  arrivalOf?(player: Entity): Arrival[];
  /** An entity that was set aside while its prefab was absent is back, beside the one that held it. */
  handBack?(inst: Entity, holder: Entity): void;
  /** Its own entries of a save. */
  save(): Record<string, unknown>;
  /** Takes them back, before any mod runs. Throws what `refuse` gives if it cannot, having changed nothing. */
  load(save: { ticks: number } & Record<string, unknown>, refuse: (reason: string) => Error): void;
  /** Further functions of `drive`. `act` runs one on a time budget of its own. */
  drive?(act: (action: () => void) => void): Record<string, unknown>;
}
