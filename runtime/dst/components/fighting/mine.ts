import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { numberOr } from "./fighting.js";

declare module "../../../world/entity.js" {
  interface Components {
    mine?: Mine;
  }
}

type Callback = (inst: Entity) => void;

const PREY = ["monster", "character", "animal"];
const SPARED = ["notraptrigger", "flying", "ghost", "playerghost", "spawnprotection"];
const ASLEEP_PERIOD = 10;

/** A trap that looks for a victim every so often, and springs once. */
export class Mine extends Component {
  radius?: number;
  /** It spares those with this tag. */
  alignment: string | undefined = "player";
  target?: Entity;
  testtask?: Task;
  /** Gives the seconds between tests. */
  testtimefn?: (inst: Entity) => unknown;
  /** Gets the entity and the target. */
  onexplode?: (inst: Entity, target?: Entity) => void;
  onreset?: Callback;
  onsetsprung?: Callback;
  ondeactivate?: Callback;
  private isOff = true;
  private isShut = false;
  private awakePeriod = 1;

  constructor(inst: Entity) {
    super(inst);
    for (const event of ["onputininventory", "onpickup", "teleported"])
      this.listen(event, () => this.Deactivate());
  }

  get inactive(): boolean {
    return this.isOff;
  }

  set inactive(inactive: boolean) {
    this.isOff = inactive;
    this.showTags();
  }

  get issprung(): boolean {
    return this.isShut;
  }

  set issprung(issprung: boolean) {
    this.isShut = issprung;
    this.showTags();
  }

  override OnRemoveFromEntity(): void {
    this.StopTesting();
    for (const tag of ["mineactive", "minesprung", "mine_not_reusable"]) this.inst.RemoveTag(tag);
  }

  SetRadius(radius?: number): void {
    this.radius = radius;
  }

  SetAlignment(tag?: string): void {
    this.alignment = tag;
  }

  SetTestTimeFn(fn?: Mine["testtimefn"]): void {
    this.testtimefn = fn;
  }

  SetReusable(reusable?: boolean): void {
    this.inst.AddOrRemoveTag("mine_not_reusable", !reusable);
  }

  SetOnExplodeFn(fn?: Mine["onexplode"]): void {
    this.onexplode = fn;
  }

  SetOnResetFn(fn?: Callback): void {
    this.onreset = fn;
  }

  SetOnSprungFn(fn?: Callback): void {
    this.onsetsprung = fn;
  }

  SetOnDeactivateFn(fn?: Callback): void {
    this.ondeactivate = fn;
  }

  GetTarget(): Entity | undefined {
    return this.target;
  }

  /** Arms it. */
  Reset(): void {
    this.target = undefined;
    this.settle({ sprung: false, inactive: false });
    this.onreset?.(this.inst);
    this.StartTesting();
  }

  /** Harmlessly. */
  Spring(): void {
    this.settle({ sprung: true, inactive: false });
    this.onsetsprung?.(this.inst);
  }

  Deactivate(): void {
    this.settle({ sprung: false, inactive: true });
    this.ondeactivate?.(this.inst);
  }

  Explode(target?: Entity): void {
    this.target = target;
    this.settle({ sprung: true, inactive: false });
    this.onexplode?.(this.inst, target);
  }

  StartTesting(): void {
    const { random } = this.world;
    this.awakePeriod = this.testtimefn ? numberOr(this.testtimefn(this.inst), 1) : 1 + random.next();
    this.poll(this.inst.IsAsleep() ? ASLEEP_PERIOD : this.awakePeriod, 0.9 + 0.1 * random.next());
  }

  StopTesting(): void {
    this.testtask?.Cancel();
    this.testtask = undefined;
  }

  override OnEntitySleep(): void {
    if (this.testtask) this.poll(ASLEEP_PERIOD);
  }

  override OnEntityWake(): void {
    // A new entity wakes too, and its first test must not be put off.
    if (this.testtask && this.testtask.period !== this.awakePeriod) this.poll(this.awakePeriod);
  }

  override OnSave(): object | undefined {
    if (this.issprung) return { sprung: true };
    return this.inactive ? { inactive: true } : undefined;
  }

  override OnLoad({ sprung, inactive }: { sprung?: boolean; inactive?: boolean }): void {
    if (sprung) this.Spring();
    else if (inactive) this.Deactivate();
    else this.Reset();
  }

  private settle({ sprung, inactive }: { sprung: boolean; inactive: boolean }): void {
    this.StopTesting();
    this.issprung = sprung;
    this.inactive = inactive;
  }

  private poll(period: number, first?: number): void {
    this.testtask?.Cancel();
    this.testtask = this.every(period, () => this.test(), first);
  }

  private test(): void {
    const { inst, radius, alignment } = this;
    if (radius === undefined) return;
    const spared = alignment === undefined ? SPARED : [...SPARED, alignment];
    const victim = this.world.sim
      .FindEntities(...inst.GetPosition().Get(), radius, ["_combat"], spared, PREY)
      .find((other) => {
        const { health, combat } = other.components;
        return other !== inst && other.entity.IsVisible() && !health?.IsDead() && combat?.CanBeAttacked(inst);
      });
    if (victim) this.Explode(victim);
  }

  private showTags(): void {
    this.inst.AddOrRemoveTag("minesprung", this.isShut);
    this.inst.AddOrRemoveTag("mineactive", !this.isShut && !this.isOff);
  }
}
