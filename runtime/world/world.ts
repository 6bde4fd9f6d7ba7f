import type { Constructor, NativeClass } from "../declarations/declare.js";
import { Clock } from "./clock.js";
import type { PrefabDefinition, WorldDelegate } from "./delegate.js";
import type { Effect } from "./effect.js";
import { matches, type TagFilter, tagFilter } from "./entity/tags.js";
import { Entity } from "./entity.js";
import { HostEmitter, type HostEvents } from "./host-events.js";
import { Identities } from "./identities.js";
import { WorldLimitError } from "./limits.js";
import { MultiMap } from "./multi-map.js";
import { PlainDelegate } from "./plain-delegate.js";
import { Random } from "./random.js";
import { Scheduler } from "./scheduler.js";
import { Scoped } from "./scoped.js";
import { SpatialIndex } from "./spatial-index.js";
import { spawnPrefab } from "./spawning.js";
import { TagIndex } from "./tag-index.js";
import { Updaters } from "./updaters.js";

export interface WorldOptions {
  seed?: number;
  /** Ticks in a second; 30 by default. */
  tickRate?: number;
  /** 250,000 by default. */
  maxEntities?: number;
  /** Tasks and threads together; 1,000,000 by default. */
  maxTasks?: number;
}

/** "frame" comes last, and also while the world is paused. */
export type TickPhase = "postupdate" | "frame";

export type EntityOf<W extends World> = NonNullable<W["root"]>;

/** The entities, and the loop that moves them on. */
export class World<E extends Entity = Entity> {
  delegate: WorldDelegate = new PlainDelegate(this);
  readonly componentTypes = new Map<string, NativeClass>();
  readonly prefabs = new Map<string, PrefabDefinition<E>>();
  /** Values shared with scripts. */
  globals: Record<string, unknown> = Object.create(null);

  readonly entities = new Map<number, E>();
  /** The entity that stands for the world itself. */
  root?: E;
  /** The one of `players` that is played here. */
  player?: E;
  /** They are saved apart, and built after all else. */
  readonly players: E[] = [];
  paused = false;
  /** The GUID of the next entity. */
  nextGuid = 1;

  readonly clock: Clock;
  readonly random: Random;
  readonly events = new HostEmitter<HostEvents<E>>();
  readonly spatial = new SpatialIndex<NonNullable<E["Transform"]>>();
  readonly scheduler: Scheduler;

  /** @internal */ readonly isTicking = new Scoped<boolean>();
  /** @internal */ readonly identities = new Identities<E>();
  /** @internal */ readonly tagged = new TagIndex(this.entities);
  /** @internal */ readonly updaters = new Updaters((component, dt) => component.OnUpdate?.(dt));
  /** @internal */ readonly wallUpdaters = new Updaters((component, dt) => component.OnWallUpdate?.(dt));
  /** @internal */ readonly staticUpdaters = new Updaters((component, dt) => component.OnStaticUpdate?.(dt));

  private readonly phases = new MultiMap<string, { fn: (dt: number) => void }>();

  constructor(readonly options: WorldOptions = {}) {
    this.clock = new Clock(options.tickRate);
    this.random = new Random(options.seed);
    this.scheduler = new Scheduler(this, options.maxTasks ?? 1_000_000);
  }

  /** Makes an instance of a declared class, on which this world's hooks apply. */
  create<T extends object, Args extends unknown[]>(type: Constructor<T, Args>, ...args: Args): T {
    return this.delegate.construct(type, args);
  }

  createEntity(): E {
    const reserved = this.identities.take();
    if (typeof reserved === "object") return reserved;
    const limit = this.options.maxEntities ?? 250_000;
    if (this.entities.size >= limit) throw new WorldLimitError("entities", limit);
    const inst = this.newEntity(reserved ?? this.nextGuid++);
    this.entities.set(inst.GUID, inst);
    this.events.emit("entityCreated", inst);
    return inst;
  }

  /** Warns, and gives nothing, if there is no such prefab. */
  spawn(name: string): E | undefined {
    return spawnPrefab(this, name);
  }

  /** The entities at most `radius` away along the ground that have those tags, nearest first. */
  findEntities(x: number, z: number, radius: number, tags: Partial<TagFilter> = {}): E[] {
    const filter = tagFilter(tags);
    return this.spatial.nearest(x, z, radius, (inst) => matches(inst, filter)) as E[];
  }

  /** Calls `fn` at that point of every frame. Returns a function that stops it. */
  onPhase(phase: TickPhase, fn: (dt: number) => void): () => void {
    const entry = { fn };
    this.phases.add(phase, entry);
    return () => this.phases.delete(phase, entry);
  }

  /** One whole frame. */
  tick(): void {
    this.isTicking.within(true, () => this.runFrame());
  }

  /** @internal Lists a new effect with its entity, and announces it. */
  adopt<T extends Effect>(effect: T, inst: Entity | undefined): T {
    if (inst) {
      inst.effects ??= new Set();
      effect.holdIn(inst.effects);
    }
    this.delegate.adopt(effect, inst);
    return effect;
  }

  /** @internal Runs `action`, handing what it throws to the delegate. */
  guard(during: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.delegate.fault(error, during);
    }
  }

  // A game's own class of world takes part in the engine's work through the members from here on.

  /** @internal How much faster than real time it runs. */
  get timeScale(): number {
    return 1;
  }

  /** @internal */
  useDelegate(delegate: WorldDelegate): void {
    this.delegate = delegate;
  }

  /** @internal */
  defineComponent(name: string, type: NativeClass): void {
    this.componentTypes.set(name, type);
  }

  /** @internal */
  announceSpawn(inst: E): void {
    this.events.emit("entitySpawned", inst);
  }

  /** @internal */
  protected newEntity(guid: number): E {
    return this.create(Entity, this, guid) as E;
  }

  /** @internal */
  protected simulate(step: number): void {
    this.scheduler.tasks.runUntil(step);
    this.scheduler.threads.runUntil(step);
    this.updaters.run(this.clock.tickSeconds);
  }

  /** @internal */
  protected runPhase(phase: string): void {
    const { tickSeconds } = this.clock;
    for (const { fn } of this.phases.get(phase)) this.guard(`the ${phase} phase`, () => fn(tickSeconds));
  }

  private runFrame(): void {
    const staticTick = ++this.clock.staticTicks;
    this.scheduler.staticTasks.runUntil(staticTick);
    this.scheduler.staticThreads.runUntil(staticTick);
    if (this.paused) {
      this.staticUpdaters.run(0);
    } else {
      this.simulate(++this.clock.steps);
      this.runPhase("postupdate");
    }
    this.wallUpdaters.run(this.clock.tickSeconds);
    this.runPhase("frame");
  }
}
