import type { ClassDeclaration } from "../declarations/declare.js";
import { Effect } from "./effect.js";
import type { Entity } from "./entity.js";
import { type EventHandler, listen } from "./listeners.js";
import type { NewEntities } from "./records.js";
import type { Task } from "./tasks.js";

/** All that the world asks of a component, native or scripted. */
export interface Lifecycle<E extends Entity = Entity> {
  /**
   * Each tick, after `StartUpdatingComponent`.
   * @lua (dt?: number)
   */
  OnUpdate?(dt: number): void;
  /**
   * Each frame, after `StartWallUpdatingComponent`.
   * @lua (dt?: number)
   */
  OnWallUpdate?(dt: number): void;
  /**
   * Each frame while paused, if asked for.
   * @lua (dt?: number)
   */
  OnStaticUpdate?(dt: number): void;
  /**
   * Its data, and the GUIDs that the data refers to.
   * @lua (): table?, number[]?
   */
  OnSave?(): object | [data: object | undefined, references?: number[]] | undefined;
  OnLoad?(data: object, newents?: NewEntities<E>): void;
  /** Once every saved entity exists. */
  LoadPostPass?(newents: NewEntities<E>, data: object): void;
  OnRemoveFromEntity?(): void;
  OnRemoveEntity?(): void;
  GetDebugString?(): string | undefined;
  /**
   * Undoes its links to other entities before its own is rebuilt. The result restores them.
   * @hidden
   */
  detach?(): (() => void) | undefined;
}

export interface Component<E extends Entity = Entity> extends Lifecycle<E> {}

/**
 * What every native component has.
 * @construct
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged method is optional
export class Component<E extends Entity = Entity> {
  declare static readonly api: ClassDeclaration;

  /** @internal The listeners and tasks that end when it is removed. */
  effects: Set<Effect> | undefined;

  constructor(readonly inst: E) {}

  /** @hidden */
  get world(): E["world"] {
    return this.inst.world;
  }

  protected listen<Data>(event: string, fn: EventHandler<Data, E>, source?: E): Effect {
    return this.hold(listen(this.inst, event, fn, source));
  }

  protected after(seconds: number, fn: (inst: E) => void): Task<E> {
    return this.hold(this.inst.DoTaskInTime(seconds, fn));
  }

  protected every(period: number, fn: (inst: E) => void, first?: number): Task<E> {
    return this.hold(this.inst.DoPeriodicTask(period, fn, first));
  }

  /** @internal Makes the effect end with this component. */
  protected hold<T>(effect: T): T {
    // A hook on the entity's method may have returned anything.
    if (effect instanceof Effect) {
      this.effects ??= new Set();
      effect.holdIn(this.effects);
    }
    return effect;
  }
}
