import type { NativeClass } from "../../declarations/declare.js";
import { Clock, FRAMES } from "../../world/clock.js";
import type { PrefabDefinition, WorldDelegate } from "../../world/delegate.js";
import type { Effect } from "../../world/effect.js";
import { HostEmitter } from "../../world/host-events.js";
import { WorldLimitError } from "../../world/limits.js";
import { PlainDelegate } from "../../world/plain-delegate.js";
import { Random } from "../../world/random.js";
import { Roster } from "../../world/roster.js";
import { Scheduler } from "../../world/scheduler.js";
import { SpatialIndex } from "../../world/spatial-index.js";
import { spawnPrefab } from "../../world/spawning.js";
import { TagIndex } from "../../world/tag-index.js";
import { Timetable } from "../../world/timetable.js";
import { Updaters } from "../../world/updaters.js";
import { Entity } from "./entity.js";
import { Input } from "./input/input.js";
import { Motion } from "./parts/motion.js";
import { Sim } from "./sim.js";
import { TileMap } from "./tile-map.js";
import { Wakefulness } from "./wakefulness.js";
import { WorldState } from "./world-state.js";

export { WorldLimitError };

export interface WorldOptions {
  seed?: number;
  /** 250,000 by default. */
  maxEntities?: number;
  /** Tasks and threads together; 1,000,000 by default. */
  maxTasks?: number;
  /** In seconds; one by default. */
  animationLength?(bank: string, animation: string): number | undefined;
  /** Tiles along each side; 501 by default. */
  mapSize?: number;
}

/** "frame" comes last, and also while the world is paused. */
export type Phase = "stategraphs" | "brains" | "postupdate" | "frame";

/** The entities, and the loop that moves them on. */
export class World {
  delegate: WorldDelegate = new PlainDelegate(this);
  readonly componentTypes = new Map<string, NativeClass>();
  readonly prefabs = new Map<string, PrefabDefinition>();
  /** The components that come with a replica. */
  readonly replicated = new Set<string>();
  /** Values shared with scripts, such as `TUNING`. */
  globals: Record<string, unknown> = Object.create(null);

  readonly entities = new Map<number, Entity>();
  /** `TheWorld`. */
  root?: Entity;
  /** `ThePlayer`. */
  player?: Entity;
  readonly players: Entity[] = [];
  paused = false;

  readonly clock = new Clock();
  readonly random: Random;
  readonly events = new HostEmitter();
  readonly state = new WorldState(this);
  readonly spatial = new SpatialIndex();
  readonly scheduler: Scheduler;

  /** The classes of `map`, `input` and `sim`. A subclass must be set before the first use. */
  mapType: NativeClass<TileMap, [World]> = TileMap;
  inputType: NativeClass<Input, [World]> = Input;
  simType: NativeClass<Sim, [World]> = Sim;

  /** @internal The next `createEntity()` returns this one, so that a prefab's function rebuilds it. */
  adopting?: Entity;
  /** @internal While set, save records hold their entity's GUID, and spawn it under that GUID again. */
  keepsGuids = false;
  /** @internal The GUID of the next entity, in place of a new one. */
  reservedGuid?: number;
  /** @internal While set, a save record made of an entity spawns that same entity again. */
  recycled?: WeakMap<object, Entity>;
  /** @internal While set, it may take over the removal of an entity, by returning true. */
  putsOffRemoval: ((inst: Entity) => boolean) | undefined = undefined;
  /** @internal */ readonly tagged = new TagIndex(this.entities);
  /** @internal */ readonly wakefulness = new Wakefulness(this);
  /** @internal */ readonly motion = new Motion(this);
  /** @internal */ readonly animations = new Timetable();
  /** @internal */ readonly updaters = new Updaters((component, dt) => component.OnUpdate?.(dt));
  /** @internal */ readonly wallUpdaters = new Updaters((component, dt) => component.OnWallUpdate?.(dt));
  /** @internal */ readonly staticUpdaters = new Updaters((component, dt) => component.OnStaticUpdate?.(dt));

  /** The GUID of the next entity. */
  nextGuid = 100_000;
  private readonly phases = new Roster<Phase, { fn: (dt: number) => void }>();
  private readonly made: { map?: TileMap; input?: Input; sim?: Sim } = {};

  constructor(readonly options: WorldOptions = {}) {
    this.random = new Random(options.seed);
    this.scheduler = new Scheduler(this, options.maxTasks ?? 1_000_000);
  }

  get map(): TileMap {
    this.made.map ??= this.create(this.mapType, this);
    return this.made.map;
  }

  get input(): Input {
    this.made.input ??= this.create(this.inputType, this);
    return this.made.input;
  }

  get sim(): Sim {
    this.made.sim ??= this.create(this.simType, this);
    return this.made.sim;
  }

  /** Makes an instance of a declared class, on which this world's hooks apply. */
  create<T extends object, Args extends unknown[]>(type: NativeClass<T, Args>, ...args: Args): T {
    return this.delegate.construct(type, args);
  }

  createEntity(): Entity {
    const adopted = this.adopting;
    if (adopted) {
      this.adopting = undefined;
      return adopted;
    }
    const limit = this.options.maxEntities ?? 250_000;
    if (this.entities.size >= limit) throw new WorldLimitError("entities", limit);
    const guid = this.reservedGuid ?? this.nextGuid++;
    this.reservedGuid = undefined;
    const inst: Entity = this.create(Entity, this, guid);
    this.entities.set(inst.GUID, inst);
    this.events.emit("entityCreated", inst);
    return inst;
  }

  /** Warns, and gives nothing, if there is no such prefab. */
  spawn(name: string): Entity | undefined {
    return spawnPrefab(this, name);
  }

  /** Calls `fn` at that point of every frame. Returns a function that stops it. */
  onPhase(phase: Phase, fn: (dt: number) => void): () => void {
    const entry = { fn };
    this.phases.add(phase, entry);
    return () => this.phases.delete(phase, entry);
  }

  /** One whole frame. */
  tick(): void {
    const staticTick = ++this.clock.staticTicks;
    this.scheduler.staticTasks.runUntil(staticTick);
    this.scheduler.staticThreads.runUntil(staticTick);
    if (this.paused) this.staticUpdaters.run(0);
    else this.simulate();
    this.wallUpdaters.run(FRAMES);
    this.runPhase("frame");
  }

  /** Lets a long time pass at once. The clock and timed tasks do not advance. */
  longUpdate(dt: number): void {
    for (const inst of [...this.entities.values()]) {
      if (!inst.retired) this.guard("a long update", () => inst.LongUpdate(dt));
    }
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

  private simulate(): void {
    const step = ++this.clock.steps;
    this.scheduler.tasks.runUntil(step);
    this.scheduler.threads.runUntil(step);
    this.updaters.run(FRAMES);
    this.runPhase("stategraphs");
    this.runPhase("brains");
    this.guard("physics", () => this.motion.step(FRAMES));
    this.guard("animations", () => this.animations.runUntil(step));
    this.guard("sleep and wake", () => this.wakefulness.update());
    this.runPhase("postupdate");
  }

  private runPhase(phase: Phase): void {
    for (const { fn } of this.phases.get(phase)) this.guard(`the ${phase} phase`, () => fn(FRAMES));
  }
}
