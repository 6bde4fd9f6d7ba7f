import type { AnyFunction, Constructor } from "../declarations/declare.js";
import type { Effect } from "./effect.js";
import type { Entity } from "./entity.js";
import type { SaveData, SaveRecord } from "./records.js";
import type { Routine, Thread } from "./threads.js";

export interface PrefabDefinition<E extends Entity = Entity> {
  name: string;
  fn: () => E | undefined;
}

/** What a thread waits for: seconds, the next tick (`undefined`), or a call of `WakeTask`. */
export type Wait = number | undefined | "hibernate";

/** The points at which a mod loader takes part in the world's work. The world's own one is `PlainDelegate`. */
export interface WorldDelegate<E extends Entity = Entity> {
  /** Makes an instance on which this world's hooks apply. */
  construct<T extends object, Args extends unknown[]>(type: Constructor<T, Args>, args: Args): T;
  /** Throws if there is no such component. */
  createComponent(name: string, inst: Entity): object;
  hasComponent(name: string): boolean;
  componentAdded(name: string, component: object, inst: Entity): void;
  findPrefab(name: string): PrefabDefinition<E> | undefined;
  /** Surrounds a whole spawn: the prefab's function, naming and `prefabBuilt`. */
  spawn(prefab: PrefabDefinition, build: () => E | undefined): E | undefined;
  prefabBuilt(inst: Entity, spawnedAs: string): void;
  /** Surrounds the loading of an entity's data. */
  load(inst: Entity, data: SaveData | undefined, load: () => void): void;
  recordUnspawned(record: SaveRecord): void;
  entityRemoved(inst: Entity): void;
  /** Told of each new effect, and of the entity that holds it. */
  adopt(effect: Effect, inst: Entity | undefined): void;
  startRoutine(body: AnyFunction, argument: unknown, thread?: Thread): Routine;
  /** Receives what a listener, task, thread or update threw. The others still run unless this throws. */
  fault(error: unknown, during: string): void;
  warn(message: string): void;
}
