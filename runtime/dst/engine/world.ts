import type { NativeClass } from "../../declarations/declare.js";
import type { WorldDelegate } from "../../world/delegate.js";
import type { HostEvents as BaseEvents, HostEmitter } from "../../world/host-events.js";
import { Timetable } from "../../world/timetable.js";
import { type WorldOptions as BaseOptions, World as BaseWorld, type TickPhase } from "../../world/world.js";
import { Entity } from "./entity.js";
import { FRAMES, TICKS_PER_SECOND } from "./frames.js";
import { Input } from "./input/input.js";
import { Motion } from "./parts/motion.js";
import { Sim } from "./sim.js";
import { TileMap } from "./tile-map.js";
import { Wakefulness } from "./wakefulness.js";
import { WorldState } from "./world-state.js";

export interface WorldOptions extends Omit<BaseOptions, "tickRate"> {
  /** In seconds; one by default. */
  animationLength?(bank: string, animation: string): number | undefined;
  /** Tiles along each side; 501 by default. */
  mapSize?: number;
}

/** What a renderer can hear, with each event's arguments. The stock game adds its own by `declare module`. */
export interface HostEvents extends BaseEvents<Entity> {
  /** Its visibility, or the state of a part such as `AnimState` or `Light`, changed. */
  appearance: [inst: Entity];
  animation: [inst: Entity, animation: string, loop: boolean];
  sound: [inst: Entity, path: string, name: string | undefined, volume: number];
  soundStopped: [inst: Entity, name: string];
  tileChanged: [x: number, y: number, tile: number];
  announcement: [text: string];
}

const REPLICA = "_replica";

/** The game's world: the engine's, with a map, input, physics, animations, sleep and world state. */
export class World extends BaseWorld<Entity> {
  declare readonly options: WorldOptions;
  declare readonly events: HostEmitter<HostEvents>;
  /** Replicas are asked for as the component `<name>_replica`. */
  declare delegate: WorldDelegate<Entity> & { hasReplica(name: string): boolean };
  override nextGuid = 100_000;
  /** The components that come with a replica. */
  readonly replicated = new Set<string>();
  readonly state = new WorldState(this);

  /** The classes of `map`, `input` and `sim`. A subclass must be set before the first use. */
  mapType: NativeClass<TileMap, [World]> = TileMap;
  inputType: NativeClass<Input, [World]> = Input;
  simType: NativeClass<Sim, [World]> = Sim;

  /** @internal Knows the replicas that mods have added. */
  modReplicas: { hasReplica(component: string): boolean } | undefined;
  /** @internal */ readonly wakefulness = new Wakefulness(this);
  /** @internal */ readonly motion = new Motion(this);
  /** @internal */ readonly animations = new Timetable();

  private readonly made: { map?: TileMap; input?: Input; sim?: Sim } = {};

  constructor(options: WorldOptions = {}) {
    super({ ...options, tickRate: TICKS_PER_SECOND });
    this.options = options;
    this.useDelegate(this.delegate);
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

  override onPhase(phase: TickPhase | "stategraphs" | "brains", fn: (dt: number) => void): () => void {
    return super.onPhase(phase as TickPhase, fn);
  }

  /** Lets a long time pass at once. The clock and timed tasks do not advance. */
  longUpdate(dt: number): void {
    for (const inst of [...this.entities.values()]) {
      if (!inst.retired) this.guard("a long update", () => inst.LongUpdate(dt));
    }
  }

  /** @internal */
  override get timeScale(): number {
    return this.sim.GetTimeScale();
  }

  /** @internal */
  override useDelegate(delegate: WorldDelegate<Entity>): void {
    const hasReplica = (name: string) =>
      this.replicated.has(name) || this.modReplicas?.hasReplica(name) === true;
    this.delegate = Object.assign(delegate, { hasReplica });
  }

  /** @internal */
  override defineComponent(name: string, type: NativeClass): void {
    super.defineComponent(name, type);
    if (name.endsWith(REPLICA)) this.replicated.add(name.slice(0, -REPLICA.length));
  }

  /** @internal */
  override announceSpawn(inst: Entity): void {
    super.announceSpawn(inst);
    this.root?.PushEvent("entity_spawned", inst);
  }

  /** @internal */
  protected override newEntity(guid: number): Entity {
    return this.create(Entity, this, guid);
  }

  /** @internal */
  protected override simulate(step: number): void {
    super.simulate(step);
    this.runPhase("stategraphs");
    this.runPhase("brains");
    this.guard("physics", () => this.motion.step(FRAMES));
    this.guard("animations", () => this.animations.runUntil(step));
    this.guard("sleep and wake", () => this.wakefulness.update());
  }
}
