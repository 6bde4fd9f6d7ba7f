import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { clamp } from "../support/helpers.js";
import { multipliers } from "../support/source-modifier-list.js";

declare module "../../../world/entity.js" {
  interface Components {
    hunger?: Hunger;
  }
}

declare module "../../engine/entity.js" {
  interface Replicas {
    hunger?: HungerReplica;
  }
}

const PERIOD = 1;

/** A stomach that empties once a second, and then costs health. */
export class Hunger extends Component {
  /** Lost per second. */
  hungerrate = 1;
  /** Health lost per second when empty. */
  hurtrate = 1;
  burnrate = 1;
  burnratemodifiers = multipliers(this.inst);
  /** False while paused. */
  burning = true;
  overridestarvefn?: (inst: Entity, dt: number) => void;
  /** Takes the entity and the arguments of `DoDelta`, in its place. */
  redirect?: (inst: Entity, delta: number, overtime?: boolean) => void;
  private capacity = 100;
  private level = 100;
  private task?: Task = this.digest();

  constructor(inst: Entity) {
    super(inst);
    // A replica outlives its component, and may hold an earlier one's figures.
    this.max = this.current = 100;
  }

  get max(): number {
    return this.capacity;
  }

  set max(value: number) {
    this.capacity = value;
    this.inst.replica.hunger?.SetMax(value);
  }

  get current(): number {
    return this.level;
  }

  set current(value: number) {
    this.level = value;
    this.inst.replica.hunger?.SetCurrent(value);
  }

  /** Refills it. */
  SetMax(max: number): void {
    this.max = max;
    this.current = max;
  }

  SetRate(rate: number): void {
    this.hungerrate = rate;
  }

  SetKillRate(rate: number): void {
    this.hurtrate = rate;
  }

  /** `fn` gets the entity and the seconds starved. */
  SetOverrideStarveFn(fn?: Hunger["overridestarvefn"]): void {
    this.overridestarvefn = fn;
  }

  Pause(): void {
    this.burning = false;
    this.task?.Cancel();
    this.task = undefined;
  }

  Resume(): void {
    this.burning = true;
    this.task ??= this.digest();
  }

  IsPaused(): boolean {
    return !this.burning;
  }

  IsStarving(): boolean {
    return this.current <= 0;
  }

  GetPercent(): number {
    return this.current / this.max;
  }

  SetPercent(percent: number, overtime?: boolean): void {
    this.SetCurrent(percent * this.max, overtime);
  }

  SetCurrent(current: number, overtime?: boolean): void {
    const { inst, max, current: old } = this;
    this.current = clamp(current, 0, max);
    inst.PushEvent("hungerdelta", {
      oldpercent: old / max,
      newpercent: this.current / max,
      overtime,
      delta: this.current - old,
    });
    if (old > 0 !== this.current > 0) inst.PushEvent(old > 0 ? "startstarving" : "stopstarving");
  }

  DoDelta(delta: number, overtime?: boolean, ignoreInvincible?: boolean): void {
    if (this.redirect) this.redirect(this.inst, delta, overtime);
    else if (ignoreInvincible || !this.inst.components.health?.IsInvincible())
      this.SetCurrent(this.current + delta, overtime);
  }

  DoDec(dt: number, harmless?: boolean): void {
    if (this.IsPaused()) return;
    if (this.current > 0)
      this.DoDelta(-this.hungerrate * dt * this.burnrate * this.burnratemodifiers.Get(), true);
    else if (harmless) return;
    else if (this.overridestarvefn) this.overridestarvefn(this.inst, dt);
    else this.inst.components.health?.DoDelta(-this.hurtrate * dt, true, "hunger");
  }

  override LongUpdate(dt: number): void {
    this.DoDec(dt, true);
  }

  override OnSave(): object | undefined {
    return this.current === this.max ? undefined : { hunger: this.current };
  }

  override OnLoad({ hunger }: { hunger?: number }): void {
    if (hunger === undefined || hunger === this.current) return;
    this.current = hunger;
    this.DoDelta(0);
  }

  override GetDebugString(): string {
    return `${this.current.toFixed(2)}/${this.max}`;
  }

  private digest(): Task {
    return this.every(PERIOD, () => this.DoDec(PERIOD));
  }
}

/** What a client would know of hunger. */
export class HungerReplica extends Component {
  private max = 100;
  private current = 100;

  SetMax(max: number): void {
    this.max = max;
  }

  SetCurrent(current: number): void {
    this.current = current;
  }

  Max(): number {
    return this.max;
  }

  GetCurrent(): number {
    return this.current;
  }

  GetPercent(): number {
    return this.current / this.max;
  }

  IsStarving(): boolean {
    return this.current <= 0;
  }
}
