import type { AnyFunction, Constructor, NativeClass } from "../declarations/declare.js";
import type { PrefabDefinition, Wait, WorldDelegate } from "./delegate.js";
import type { Effect } from "./effect.js";
import type { Entity } from "./entity.js";
import type { SaveData, SaveRecord } from "./records.js";
import type { World } from "./world.js";

/** A world with no scripts: the two registries say what exists, and errors reach the caller. */
export class PlainDelegate implements WorldDelegate {
  constructor(private readonly world: World) {}

  construct<T extends object, Args extends unknown[]>(type: Constructor<T, Args>, args: Args): T {
    return new type(...args);
  }

  createComponent(name: string, inst: Entity): object {
    const type = this.world.componentTypes.get(name) as NativeClass<object, [Entity]> | undefined;
    if (!type) throw new Error(`there is no component "${name}"`);
    return this.construct(type, [inst]);
  }

  hasComponent(name: string): boolean {
    return this.world.componentTypes.has(name);
  }

  componentAdded(_name: string, _component: object, _inst: Entity): void {}

  findPrefab(name: string): PrefabDefinition | undefined {
    return this.world.prefabs.get(name);
  }

  spawn(_prefab: PrefabDefinition, build: () => Entity | undefined): Entity | undefined {
    return build();
  }

  prefabBuilt(_inst: Entity, _spawnedAs: string): void {}

  load(_inst: Entity, _data: SaveData | undefined, load: () => void): void {
    load();
  }

  recordUnspawned(_record: SaveRecord): void {}

  entityRemoved(_inst: Entity): void {}

  adopt(_effect: Effect, _inst: Entity | undefined): void {}

  /** The body is a generator function that yields what it waits for. A plain function just runs once. */
  *startRoutine(body: AnyFunction, argument: unknown): Iterator<Wait, unknown, void> {
    const result = (body as (argument: unknown) => unknown)(argument);
    const isRoutine = typeof result === "object" && result !== null && "next" in result;
    return isRoutine ? yield* result as Generator<Wait, unknown, void> : result;
  }

  fault(error: unknown, _during: string): void {
    throw error;
  }

  warn(message: string): void {
    console.warn(message);
  }
}
