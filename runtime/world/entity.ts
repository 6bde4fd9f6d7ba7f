import type { ClassDeclaration } from "../declarations/declare.js";
import type { Callback } from "./callback.js";
import { Component, type Lifecycle } from "./component.js";
import type { Effect } from "./effect.js";
import { EntityHandle } from "./entity/handle.js";
import { removeEntity } from "./entity/removal.js";
import { stripEntity } from "./entity/strip.js";
import { hasTag } from "./entity/tags.js";
import { type EventHandler, Listener, listen, stopListening } from "./listeners.js";
import type { MultiMap } from "./multi-map.js";
import {
  getPersistData,
  getSaveRecord,
  loadPostPass,
  type NewEntities,
  type SaveData,
  type SaveRecord,
  setPersistData,
} from "./records.js";
import { Task } from "./tasks.js";
import type { Thread } from "./threads.js";
import type { Transform } from "./transform.js";
import { type Point, Vector3 } from "./vector3.js";
import type { World } from "./world.js";

/** An entity's components by name. Each component's file adds its own with `declare module`. */
export interface Components {
  [name: string]: object | undefined;
}

export type RemovalStep = "begun" | "components told" | "retired";

type Tags = (string | readonly string[])[];
type TaskBody<E, Args extends unknown[]> = (inst: E, ...args: Args) => unknown;

const listOf = (tags: Tags) => (typeof tags[0] === "object" ? tags[0] : (tags as string[]));
const pushEvent = (inst: Entity, event: string, data: unknown): void => inst.PushEvent(event, data);

/** Unlike `Object.create(null)`, this keeps V8's compact and fast layout. */
export const emptyRecord = <T>(): T => Object.setPrototypeOf({}, null);

/**
 * A thing in the world, from `CreateEntity` or `SpawnPrefab`.
 * @luaName EntityScript
 */
export class Entity {
  declare static readonly api: ClassDeclaration;

  prefab?: string;
  readonly components = emptyRecord<Components>();
  /** The engine's handle. */
  readonly entity: EntityHandle;
  Transform?: Transform;
  spawntime: number;
  /**
   * Whether it is saved.
   * @lua boolean?
   */
  persists = true;
  /** @lua any */
  parent?: this;
  children?: Map<this, true>;

  /** Gets the entity and its data, which it edits; returns the GUIDs referred to. */
  OnSave?: Callback<[inst: this, data: SaveData], unknown>;
  /** Gets the entity, its data and `newents`, before the components load. */
  OnPreLoad?: Callback<[inst: this, data: SaveData | undefined, newents?: NewEntities<this>]>;
  /** Gets the entity, its data and `newents`, after the components load. */
  OnLoad?: Callback<[inst: this, data: SaveData | undefined, newents?: NewEntities<this>]>;
  /** Gets the entity, `newents` and its data, once every saved entity exists. */
  OnLoadPostPass?: Callback<[inst: this, newents: NewEntities<this>, data: SaveData | undefined]>;
  OnRemoveEntity?: Callback<[inst: this]>;

  /** @internal The listeners that it registered, and its tasks and threads. */
  effects: Set<Effect> | undefined;
  /** @internal Who listens to its events. */
  listeners: MultiMap<string, Listener> | undefined;
  /** @internal Loaded data that nothing took up, since its mod is absent. It is saved again. */
  keptData: SaveData | undefined;
  /** @internal Data whose loading failed. It is saved again in place of what the entity would give. */
  frozenData: SaveData | undefined;
  /** @internal In lower case. */
  tagSet: Set<string> | undefined;
  /** @internal Another entity's record holds it, so it is saved without `persists`. */
  isSavedWithin = false;
  /** @internal The link between positions, which `parent` usually mirrors. */
  attachedTo: this | undefined;
  /** @internal */
  attachments: Set<this> | undefined;
  /** @internal */
  retired = false;

  constructor(
    /** @hidden */ readonly world: World,
    readonly GUID: number,
  ) {
    this.spawntime = world.clock.time;
    this.entity = this.createHandle();
  }

  AddTag(tag: string): void {
    this.entity.AddTag(tag);
  }

  RemoveTag(tag?: string): void {
    this.entity.RemoveTag(tag);
  }

  AddOrRemoveTag(tag: string, on?: boolean): void {
    if (on) this.AddTag(tag);
    else this.RemoveTag(tag);
  }

  /** Tags ignore letter case. */
  HasTag(tag?: string): boolean {
    return hasTag(this, tag);
  }

  /** All of a list, or of the arguments. */
  HasTags(...tags: Tags): boolean {
    return listOf(tags).every((tag) => hasTag(this, tag));
  }

  /** Any of a list, or of the arguments. */
  HasOneOfTags(...tags: Tags): boolean {
    return listOf(tags).some((tag) => hasTag(this, tag));
  }

  /**
   * `fn` gets the source and the data.
   * @changes false
   */
  ListenForEvent<Data>(event: string, fn: EventHandler<Data, this>, source?: Entity): void {
    listen(this, event, fn, source);
  }

  RemoveEventCallback(event: string, fn: EventHandler, source?: Entity): void {
    stopListening(this, event, fn, source);
  }

  /** Those that it has, and those on it. */
  RemoveAllEventCallbacks(): void {
    for (const effect of [...(this.effects ?? []), ...(this.listeners?.all() ?? [])]) {
      if (effect instanceof Listener && !effect.paused) effect.end();
    }
  }

  /** @changes false */
  PushEvent(event: string, data?: unknown): void {
    if (this.listeners) for (const listener of this.listeners.get(event)) listener.hear(data);
  }

  PushEventInTime(delay: number, event: string, data?: unknown): Task<this> {
    return this.DoTaskInTime(delay, pushEvent, event, data);
  }

  /** `fn` gets the entity, then `args`. */
  DoTaskInTime<Args extends unknown[]>(delay = 0, fn: TaskBody<this, Args>, ...args: Args): Task<this> {
    return this.world.scheduler.startTask(this, { fn, args, delay });
  }

  DoPeriodicTask<Args extends unknown[]>(
    period = 0,
    fn: TaskBody<this, Args>,
    first?: number,
    ...args: Args
  ): Task<this> {
    return this.world.scheduler.startTask(this, { fn, args, delay: first ?? period, period });
  }

  /** Runs while paused, too. */
  DoStaticTaskInTime<Args extends unknown[]>(delay = 0, fn: TaskBody<this, Args>, ...args: Args): Task<this> {
    return this.world.scheduler.startTask(this, { fn, args, delay, isStatic: true });
  }

  DoStaticPeriodicTask<Args extends unknown[]>(
    period = 0,
    fn: TaskBody<this, Args>,
    first?: number,
    ...args: Args
  ): Task<this> {
    return this.world.scheduler.startTask(this, { fn, args, delay: first ?? period, period, isStatic: true });
  }

  CancelAllPendingTasks(): void {
    for (const effect of [...(this.effects ?? [])])
      if (effect instanceof Task && !effect.paused) effect.Cancel();
  }

  StartThread(fn: () => unknown): Thread {
    return this.world.scheduler.startThread(fn, this.GUID);
  }

  /** Ends its threads, not its timed tasks. */
  KillTasks(): void {
    this.world.scheduler.killThreads(this.GUID);
  }

  /**
   * A repeat warns, and returns the one that is there.
   * @lua (name: string): table
   * @changes true
   */
  AddComponent<Name extends string>(name: Name): NonNullable<Components[Name]> {
    const existing = findIgnoringCase(this.components, name);
    if (existing) this.world.delegate.warn(`${this} already has the component "${name}"`);
    return (existing ?? this.attachComponent(name)) as NonNullable<Components[Name]>;
  }

  RemoveComponent(name: string): void {
    const component: Lifecycle | undefined = this.components[name];
    if (!component || !Object.keys(this.components).includes(name)) return;
    this.StopUpdatingComponent(component);
    this.StopWallUpdatingComponent(component);
    delete this.components[name];
    try {
      component.OnRemoveFromEntity?.();
    } finally {
      this.releaseComponent(name, component);
    }
  }

  StartUpdatingComponent(component: object, whilePaused?: boolean): void {
    if (this.retired) return;
    this.world.updaters.start(this, component);
    if (whilePaused) this.world.staticUpdaters.start(this, component);
  }

  StopUpdatingComponent(component?: object): void {
    if (!component) return;
    this.world.updaters.stop(this, component);
    this.world.staticUpdaters.stop(this, component);
  }

  StartWallUpdatingComponent(component: object): void {
    if (!this.retired) this.world.wallUpdaters.start(this, component);
  }

  StopWallUpdatingComponent(component?: object): void {
    if (component) this.world.wallUpdaters.stop(this, component);
  }

  /**
   * Its components with their names, in the order of adding.
   * @hidden
   */
  listComponents(): [string, Lifecycle][] {
    return Object.entries(this.components).filter((entry): entry is [string, object] => Boolean(entry[1]));
  }

  /** The origin, if it has no Transform. */
  GetPosition(): Vector3 {
    return new Vector3(...(this.Transform?.GetWorldPosition() ?? []));
  }

  /** In degrees. */
  GetRotation(): number {
    return this.Transform?.GetRotation() ?? 0;
  }

  /** Along the ground. */
  GetDistanceSqToInst(other: Entity): number {
    return distanceSq(this, other.Transform?.worldX ?? 0, other.Transform?.worldZ ?? 0);
  }

  /** Along the ground. */
  GetDistanceSqToPoint(x: number | Point, _y?: number, z = 0): number {
    return typeof x === "number" ? distanceSq(this, x, z) : distanceSq(this, x.x, x.z);
  }

  /** Strictly nearer. */
  IsNear(other: Entity | undefined, distance: number): boolean {
    return other !== undefined && this.GetDistanceSqToInst(other) < distance * distance;
  }

  /** The child's position is then local to this entity. */
  AddChild(child: this): void {
    if (child.parent !== this) child.parent?.RemoveChild?.(child);
    child.entity.SetParent(this.entity);
    child.parent = this;
    this.children ??= new Map();
    this.children.set(child, true);
  }

  RemoveChild(child: this): void {
    child.parent = undefined;
    this.children?.delete(child);
    child.entity.SetParent(undefined);
  }

  SpawnChild(prefab: string): this | undefined {
    const child = this.world.spawn(prefab) as this | undefined;
    if (child) this.AddChild(child);
    return child;
  }

  /** False once it has been removed. */
  IsValid(): boolean {
    return !this.retired;
  }

  Remove(): void {
    removeEntity(this);
  }

  /** The record, and the GUIDs that it refers to. */
  GetSaveRecord(): [SaveRecord, number[]] {
    return getSaveRecord(this);
  }

  GetPersistData(): [SaveData | undefined, number[]] {
    return getPersistData(this);
  }

  SetPersistData(data?: SaveData, newents?: NewEntities<this>): void {
    setPersistData(this, data, newents);
  }

  LoadPostPass(newents: NewEntities<this>, data?: SaveData): void {
    loadPostPass(this, newents, data);
  }

  GetTimeAlive(): number {
    return this.world.clock.time - this.spawntime;
  }

  GetDebugString(): string {
    const lines = [
      `${this} age ${this.GetTimeAlive().toFixed(2)}`,
      `Tags: ${[...(this.tagSet ?? [])].join(" ")}`,
    ];
    for (const [name, component] of this.listComponents()) {
      const text = component.GetDebugString?.();
      if (text) lines.push(`${name}: ${text}`);
    }
    return lines.join("\n");
  }

  /** @operator tostring */
  describe(): string {
    return `${this.GUID} - ${this.prefab ?? ""}`;
  }

  toString(): string {
    return this.describe();
  }

  /** @internal Calls the method on each component that has it. One's failure stops no other. */
  tellComponents(method: string): void {
    for (const name of Object.keys(this.components)) {
      const component = this.components[name] as Record<string, (() => void) | undefined> | undefined;
      try {
        component?.[method]?.();
      } catch (error) {
        this.world.delegate.fault(error, `${method} of component "${name}"`);
      }
    }
  }

  // A game's own class of entity takes part in the engine's work through the members from here on.

  /** @internal Its prefab's function has returned, and the post-inits are next. */
  onPrefabRan?(): void;
  /** @internal */
  onRemoval?(step: RemovalStep): void;
  /** @internal For what a record holds beside the prefab, the position and the data. */
  writeRecord?(record: SaveRecord): void;
  /** @internal */
  readRecord?(record: SaveRecord): void;

  /** @internal Whether it comes and goes with the entity that it is attached to. */
  get isPart(): boolean {
    return this.attachedTo !== undefined;
  }

  /** @internal The objects that stay the same when it is rebuilt. */
  lastingObjects(): (object | undefined)[] {
    return [this, this.entity, this.Transform, this.components];
  }

  /**
   * @internal Silently makes it like a new entity, but for its GUID, position, family and effects.
   * Returns a function that puts back what was there.
   */
  strip(blank = new Entity(this.world, this.GUID)): () => void {
    return stripEntity(this, blank);
  }

  /** @internal */
  protected createHandle(): EntityHandle {
    return this.world.create(EntityHandle, this);
  }

  /** @internal */
  protected attachComponent(name: string): object {
    const { delegate } = this.world;
    const component = delegate.createComponent(name, this);
    this.components[name] = component;
    delegate.componentAdded(name, component, this);
    return component;
  }

  /** @internal */
  protected releaseComponent(_name: string, component: object): void {
    if (component instanceof Component) for (const effect of component.effects ?? []) effect.end();
  }
}

function findIgnoringCase(components: Components, name: string): object | undefined {
  for (const key in components) {
    if (key.length === name.length && key.toLowerCase() === name.toLowerCase()) return components[key];
  }
  return undefined;
}

function distanceSq({ Transform }: Entity, x: number, z: number): number {
  return Transform?.distanceSqTo(x, z) ?? x * x + z * z;
}
