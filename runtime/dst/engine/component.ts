import { Component as BaseComponent, type Lifecycle as BaseLifecycle } from "../../world/component.js";
import type { Entity } from "./entity.js";
import type { StateHandler } from "./world-state.js";

/** What the game asks of a component, beside what any world does. */
interface GameLifecycle {
  LongUpdate?(dt: number): void;
  OnEntitySleep?(): void;
  OnEntityWake?(): void;
  OnUsedAsItem?(action: object, doer?: Entity, target?: Entity): void;
}

export interface Lifecycle extends BaseLifecycle<Entity>, GameLifecycle {}

export interface Component extends GameLifecycle {}

/** What every native component has. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged method is optional
export class Component extends BaseComponent<Entity> {
  /** `fn` gets the component and the value. */
  WatchWorldState<Value>(variable: string, fn: StateHandler<never, Value>): void {
    this.hold(this.world.state.watch(this.inst, this, variable, fn));
  }

  StopWatchingWorldState(variable: string, fn?: StateHandler): void {
    this.world.state.unwatch(this.inst, this, variable, fn);
  }
}
