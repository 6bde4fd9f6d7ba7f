import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { type Callback, type Computed, nearby, resolve, spawnAt } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    periodicspawner?: PeriodicSpawner;
  }
}

/** Drops a prefab now and then, unless there are enough around. */
export class PeriodicSpawner extends Component {
  /** @lua any */
  prefab?: Computed<string>;
  basetime = 40;
  randtime = 60;
  range?: number;
  density?: number;
  spacing?: number;
  spawnoffscreen = false;
  onspawn?: Callback<[spawned: Entity]>;
  spawntest?: Callback;
  private readonly wait = new Countdown(this, () => this.ForceNextSpawn());

  /** @lua (value?: any) */
  SetPrefab(value?: Computed<string>): void {
    this.prefab = value;
  }

  SetMinimumSpacing(value?: number): void {
    this.spacing = value;
  }

  SetOnlySpawnOffscreen(value = false): void {
    this.spawnoffscreen = value;
  }

  SetOnSpawnFn(fn?: PeriodicSpawner["onspawn"]): void {
    this.onspawn = fn;
  }

  SetSpawnTestFn(fn?: PeriodicSpawner["spawntest"]): void {
    this.spawntest = fn;
  }

  SetRandomTimes(base: number, variance = 0): void {
    this.basetime = base;
    this.randtime = variance;
    if (this.wait.isRunning) this.Start();
  }

  SetDensityInRange(range?: number, density?: number): void {
    this.range = range;
    this.density = density;
  }

  Start(seconds?: number): void {
    this.wait.start(seconds ?? this.basetime + this.randtime * this.world.random.next());
  }

  Stop(): void {
    this.wait.stop();
  }

  ForceNextSpawn(): void {
    this.Start();
    this.TrySpawn();
  }

  TrySpawn(prefab: string | undefined = resolve(this.prefab, this.inst)): boolean {
    const { inst, range, density, spacing } = this;
    const countWithin = (radius: number) =>
      nearby(inst, radius).filter((other) => other.prefab === prefab).length;
    if ((this.spawnoffscreen && !inst.IsAsleep()) || (this.spawntest && !truthy(this.spawntest(inst))))
      return false;
    if (
      (range && density !== undefined && countWithin(range) >= density) ||
      (spacing && countWithin(spacing) > 0)
    )
      return false;
    const spawned = spawnAt(inst, prefab);
    if (spawned) this.onspawn?.(inst, spawned);
    return spawned !== undefined;
  }

  override LongUpdate(dt: number): void {
    this.wait.skip(dt);
  }
}
