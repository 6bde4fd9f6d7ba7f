import { declareClass } from "../../declarations/declare.js";
import { Effect } from "../../world/effect.js";
import { type EventHandler, listen } from "../../world/listeners.js";
import type { NewEntities } from "../../world/records.js";
import type { Task } from "../../world/tasks.js";
import type { Entity } from "./entity.js";
import type { World } from "./world.js";
import type { StateHandler } from "./world-state.js";

/** All that the world asks of a component, native or scripted. */
export interface Lifecycle {
  OnUpdate?(dt: number): void;
  OnWallUpdate?(dt: number): void;
  OnStaticUpdate?(dt: number): void;
  /** Returns a table, or that and the GUIDs of the entities that it refers to. */
  OnSave?(): object | [data: object | undefined, references?: number[]] | undefined;
  OnLoad?(data: object, newents?: NewEntities): void;
  LoadPostPass?(newents: NewEntities, data: object): void;
  LongUpdate?(dt: number): void;
  OnRemoveFromEntity?(): void;
  OnRemoveEntity?(): void;
  OnEntitySleep?(): void;
  OnEntityWake?(): void;
  OnUsedAsItem?(action: object, doer?: Entity, target?: Entity): void;
  GetDebugString?(): string | undefined;
  /** Undoes its links to other entities before its own is rebuilt. The result restores them. */
  detach?(): (() => void) | undefined;
}

export interface Component extends Lifecycle {}

/** The base of native components. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged method is optional
export class Component {
  static readonly api = declareClass<Component>({
    name: "Component",
    doc: "What every native component has.",
    construct: "(inst: EntityScript)",
    fields: { inst: "EntityScript" },
    methods: {
      OnUpdate: "(dt?: number) // Each tick, after `StartUpdatingComponent`.",
      OnWallUpdate: "(dt?: number) // Each frame, after `StartWallUpdatingComponent`.",
      OnStaticUpdate: "(dt?: number) // Each frame while paused, if asked for.",
      OnSave: "(): table?, number[]? // Its data, and the GUIDs that the data refers to.",
      OnLoad: "(data: table, newents?: Map<number, table>)",
      LoadPostPass: "(newents: Map<number, table>, data: table) // Once every saved entity exists.",
      LongUpdate: "(dt: number)",
      OnRemoveFromEntity: "()",
      OnRemoveEntity: "()",
      OnEntitySleep: "()",
      OnEntityWake: "()",
      OnUsedAsItem: "(action: table, doer?: EntityScript, target?: EntityScript)",
      GetDebugString: "(): string?",
      WatchWorldState: "(variable: string, fn: function) // `fn` gets the component and the value.",
      StopWatchingWorldState: "(variable: string, fn?: function)",
    },
  });

  /** @internal The listeners and tasks that end when it is removed. */
  effects: Set<Effect> | undefined;

  constructor(readonly inst: Entity) {}

  get world(): World {
    return this.inst.world;
  }

  WatchWorldState<Value>(variable: string, fn: StateHandler<never, Value>): void {
    this.hold(this.world.state.watch(this.inst, this, variable, fn));
  }

  StopWatchingWorldState(variable: string, fn?: StateHandler): void {
    this.world.state.unwatch(this.inst, this, variable, fn);
  }

  protected listen<Data>(event: string, fn: EventHandler<Data>, source?: Entity): Effect {
    return this.hold(listen(this.inst, event, fn, source));
  }

  protected after(seconds: number, fn: (inst: Entity) => void): Task {
    return this.hold(this.inst.DoTaskInTime(seconds, fn));
  }

  protected every(period: number, fn: (inst: Entity) => void, first?: number): Task {
    return this.hold(this.inst.DoPeriodicTask(period, fn, first));
  }

  private hold<T>(effect: T): T {
    // A hook on the entity's method may have returned anything.
    if (effect instanceof Effect) {
      this.effects ??= new Set();
      effect.holdIn(this.effects);
    }
    return effect;
  }
}
