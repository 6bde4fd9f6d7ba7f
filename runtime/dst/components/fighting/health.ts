import { truthy } from "../../../declarations/callbacks.js";
import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Task } from "../../engine/entity.js";
import { Entity } from "../../engine/entity.js";
import { hasStateTag } from "../support/helpers.js";
import { addends, multipliers } from "../support/source-modifier-list.js";
import { tuning } from "../support/tuning.js";
import { numberOr, twoPlaces } from "./fighting.js";

declare module "../../../world/entity.js" {
  interface Components {
    health?: Health;
  }
}

type Change = [
  amount: number,
  overtime?: boolean,
  cause?: unknown,
  ignoreInvincible?: boolean,
  afflicter?: Entity,
  ignoreAbsorb?: boolean,
];

interface Saved {
  health?: number;
  percent?: number;
  maxhealth?: number;
  penalty?: number;
  invincible?: boolean;
}

interface RegenSource {
  tasks: Map<unknown, Task>;
  onRemove?: Effect;
}

const CORPSE_SECONDS = 2;
const FADE_SECONDS = 1;
/** Seconds without fire damage after which the burning is over. */
const FIRE_TIMEOUT = 0.5;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Life, harm and death. */
export class Health extends Component {
  regen?: { amount: number; period: number; task?: Task };
  private regenSources: Map<unknown, RegenSource> | undefined;

  fire_damage_scale = 1;
  externalfiredamagemultipliers = multipliers(this.inst);
  /** Seconds in a fire before it hurts. */
  fire_timestart = 1;
  takingfiredamage = false;
  takingfiredamagelow?: boolean;
  private burningSince = 0;
  private lastBurnt = 0;

  minhealth: number | undefined = 0;
  /** The share of the maximum that is out of reach. */
  penalty = 0;
  disable_penalty?: boolean;
  absorb = 0;
  /** Further absorption against players. */
  playerabsorb = 0;
  /** Additive. */
  externalabsorbmodifiers = addends(this.inst);
  /** Negative. */
  maxdamagetakenperhit?: number;
  invincible: boolean | undefined = false;
  /** The corpse stays. */
  nofadeout = false;
  /** Seconds before the corpse fades. */
  destroytime?: number;
  canheal = true;
  canmurder = true;
  save_maxhealth?: boolean;
  /** Gets the entity and `DoDelta`'s arguments; a true result cancels the change. */
  redirect?: (inst: Entity, ...change: Change) => unknown;
  /** Gets the same, after absorption, and gives the amount. */
  deltamodifierfn?: (inst: Entity, ...change: Change) => unknown;
  /** Gets the entity, the old and new percent, overtime, cause, afflicter and amount. */
  ondelta?: (inst: Entity, oldPercent: number, newPercent: number, ...details: unknown[]) => void;
  private most = 100;
  private left = 100;
  private isBeingKilled = false;

  constructor(inst: Entity) {
    super(inst);
    this.report();
  }

  get maxhealth(): number {
    return this.most;
  }

  set maxhealth(amount: number) {
    this.most = amount;
    this.inst.replica.health?.SetMax(amount);
    this.report();
  }

  get currenthealth(): number {
    return this.left;
  }

  set currenthealth(amount: number) {
    this.left = amount;
    this.inst.replica.health?.SetCurrent(amount);
    this.report();
  }

  /** Refills. */
  SetMaxHealth(amount: number): void {
    this.maxhealth = amount;
    this.currenthealth = amount;
    this.ForceUpdateHUD(true);
  }

  /** Sends no events. */
  SetCurrentHealth(amount: number): void {
    this.currenthealth = amount;
  }

  SetMinHealth(amount?: number): void {
    this.minhealth = amount;
  }

  GetPercent(): number {
    return this.currenthealth / this.maxhealth;
  }

  GetPercentWithPenalty(): number {
    return this.currenthealth / this.GetMaxWithPenalty();
  }

  GetMaxWithPenalty(): number {
    return this.maxhealth - this.maxhealth * this.penalty;
  }

  GetPenaltyPercent(): number {
    return this.penalty;
  }

  SetPenalty(penalty: number): void {
    if (!this.disable_penalty) this.penalty = clamp(penalty, 0, tuning(this.world, "MAXIMUM_HEALTH_PENALTY"));
  }

  DeltaPenalty(delta: number): void {
    this.SetPenalty(this.penalty + delta);
    this.ForceUpdateHUD(false);
  }

  IsDead(): boolean {
    return this.currenthealth <= 0;
  }

  IsHurt(): boolean {
    return this.currenthealth < this.GetMaxWithPenalty();
  }

  IsInvincible(): boolean {
    return Boolean(this.invincible) || hasStateTag(this.inst, "temp_invincible");
  }

  SetInvincible(invincible?: boolean): void {
    this.invincible = invincible;
    this.inst.PushEvent("invincibletoggle", { invincible });
  }

  SetMaxDamageTakenPerHit(amount?: number): void {
    this.maxdamagetakenperhit = amount === undefined ? undefined : 0 - Math.abs(amount);
  }

  SetAbsorptionAmount(absorb: number): void {
    this.absorb = absorb;
  }

  SetAbsorptionAmountFromPlayer(absorb: number): void {
    this.playerabsorb = absorb;
  }

  /** Unless it is invincible. */
  Kill(): void {
    this.loseAll(undefined);
  }

  ForceKill(): void {
    this.loseAll(true);
  }

  SetPercent(percent: number, overtime?: boolean, cause?: unknown): void {
    this.SetVal(this.maxhealth * percent, cause);
    this.DoDelta(0, overtime, cause, true, undefined, true);
  }

  /** Sends a `healthdelta` of 0. */
  ForceUpdateHUD(overtime?: boolean): void {
    this.DoDelta(0, overtime, undefined, true, undefined, true);
  }

  /**
   * The amount after modifiers.
   * @lua (amount: number, overtime?: boolean, cause?: any, ignore_invincible?: boolean, afflicter?: any,
   * ignore_absorb?: boolean): number?
   */
  DoDelta(
    ...[asked, overtime, cause, ignoreInvincible, afflicter, ignoreAbsorb]: Change
  ): number | undefined {
    const { inst } = this;
    const details = [overtime, cause, ignoreInvincible, afflicter, ignoreAbsorb] as const;
    if (truthy(this.redirect?.(inst, asked, ...details))) return 0;
    if (!ignoreInvincible && this.IsInvincible()) return 0;
    let amount = asked < 0 && !ignoreAbsorb ? this.afterAbsorption(asked, afflicter) : asked;
    amount = numberOr(this.deltamodifierfn?.(inst, amount, ...details), amount);
    if (!this.isBeingKilled) amount = Math.max(amount, this.maxdamagetakenperhit ?? amount);

    const oldpercent = this.GetPercent();
    this.SetVal(this.currenthealth + amount, cause, afflicter);
    const newpercent = this.GetPercent();
    inst.PushEvent("healthdelta", { oldpercent, newpercent, overtime, cause, afflicter, amount });
    this.ondelta?.(inst, oldpercent, this.GetPercent(), overtime, cause, afflicter, amount);
    return amount;
  }

  /** @lua (value: number, cause?: any, afflicter?: any) */
  SetVal(value: number, cause?: unknown, afflicter?: Entity): void {
    const before = this.currenthealth;
    const ceiling = this.GetMaxWithPenalty();
    const floor = Math.min(this.minhealth ?? 0, ceiling);
    this.inst.PushEvent("pre_health_setval", { val: value, old_health: before });
    this.currenthealth = clamp(value, floor, ceiling);
    if (this.currenthealth <= floor) this.inst.PushEvent("minhealth", { cause, afflicter });
    // A listener may have brought it back from the floor.
    if (before > 0 && this.currenthealth <= 0) this.die(cause, afflicter);
  }

  TransferComponent(successor: Entity): void {
    successor.components.health?.SetPercent(this.GetPercent());
  }

  // Health that comes back by itself.

  /** With false, a running one keeps its beat. */
  StartRegen(amount: number, period: number, interrupt = true): void {
    if (interrupt) this.StopRegen();
    const task = this.regen?.task ?? this.every(period, () => this.regenerate(this.regen?.amount ?? 0));
    this.regen = { amount, period, task };
  }

  StopRegen(): void {
    this.regen?.task?.Cancel();
    this.regen = undefined;
  }

  AddRegenSource(source: unknown, amount: number, period: number, key: unknown = "key"): void {
    this.regenSources ??= new Map();
    const entry: RegenSource = this.regenSources.get(source) ?? { tasks: new Map() };
    this.regenSources.set(source, entry);
    if (source instanceof Entity)
      entry.onRemove ??= this.listen("onremove", () => this.RemoveRegenSource(source), source);
    entry.tasks.get(key)?.Cancel();
    entry.tasks.set(
      key,
      this.every(period, () => this.regenerate(amount)),
    );
  }

  /** Without a key, all of that source's. */
  RemoveRegenSource(source: unknown, key?: unknown): void {
    const entry = this.regenSources?.get(source);
    if (!entry) return;
    for (const name of key === undefined ? [...entry.tasks.keys()] : [key]) {
      entry.tasks.get(name)?.Cancel();
      entry.tasks.delete(name);
    }
    if (entry.tasks.size > 0) return;
    entry.onRemove?.end();
    this.regenSources?.delete(source);
  }

  // Harm from standing in a fire.

  GetFireDamageScale(): number {
    return this.fire_damage_scale * this.externalfiredamagemultipliers.Get();
  }

  DoFireDamage(amount: number, doer?: Entity, instant?: boolean): void {
    const scale = this.GetFireDamageScale();
    if (this.IsInvincible() || (instant && scale <= 0)) return;
    const now = this.world.clock.time;
    const low = scale < 1 || undefined;
    const event = this.takingfiredamage ? "changefiredamage" : "startfiredamage";
    if (!this.takingfiredamage) this.burningSince = now;
    this.lastBurnt = now;
    if (!this.takingfiredamage || low !== this.takingfiredamagelow) {
      this.takingfiredamage = true;
      this.takingfiredamagelow = low;
      this.inst.StartUpdatingComponent(this);
      this.inst.PushEvent(event, { low });
    }
    if (amount <= 0 || !(instant || now - this.burningSince > this.fire_timestart)) return;
    this.DoDelta(-amount * scale, false, "fire", false, doer);
    this.inst.PushEvent("firedamage");
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("isdead");
  }

  override OnSave(): Saved {
    const saved: Saved = { health: this.currenthealth };
    if (this.penalty > 0) saved.penalty = this.penalty;
    if (this.save_maxhealth) saved.maxhealth = this.maxhealth;
    return saved;
  }

  override OnLoad({ health, percent, maxhealth, penalty, invincible }: Saved): void {
    if (maxhealth !== undefined) this.maxhealth = maxhealth;
    if (penalty !== undefined) this.SetPenalty(penalty);
    if (invincible !== undefined) this.invincible = invincible;
    const value = health ?? (percent === undefined ? this.currenthealth : this.maxhealth * percent);
    this.SetVal(value, "file_load");
    this.ForceUpdateHUD(true);
  }

  override GetDebugString(): string {
    const { regen } = this;
    const healing = regen ? `, regen ${regen.amount.toFixed(2)} every ${regen.period.toFixed(2)}s` : "";
    return `${twoPlaces(this.currenthealth)} / ${twoPlaces(this.GetMaxWithPenalty())}${healing}`;
  }

  override OnUpdate(): void {
    if (this.world.clock.time - this.lastBurnt <= FIRE_TIMEOUT) return;
    this.takingfiredamage = false;
    this.takingfiredamagelow = undefined;
    this.inst.StopUpdatingComponent(this);
    this.inst.PushEvent("stopfiredamage");
  }

  private afterAbsorption(loss: number, afflicter: Entity | undefined): number {
    const fromPlayer = this.playerabsorb !== 0 && afflicter?.HasTag?.("player");
    const own = clamp(1 - this.absorb - (fromPlayer ? this.playerabsorb : 0), 0, 1);
    return loss * own * Math.max(0, 1 - this.externalabsorbmodifiers.Get());
  }

  private loseAll(ignoreInvincible: boolean | undefined): void {
    if (this.currenthealth <= 0) return;
    this.isBeingKilled = true;
    try {
      this.DoDelta(-this.currenthealth, undefined, undefined, ignoreInvincible, undefined, true);
    } finally {
      this.isBeingKilled = false;
    }
  }

  private die(cause: unknown, afflicter: Entity | undefined): void {
    const { inst } = this;
    this.world.root?.PushEvent("entity_death", { inst, cause, afflicter });
    inst.PushEvent("death", { cause, afflicter });
    if (this.nofadeout || !inst.IsValid()) return;
    inst.AddTag("NOCLICK");
    inst.persists = false;
    inst.DoTaskInTime((this.destroytime ?? CORPSE_SECONDS) + FADE_SECONDS, () => inst.Remove());
  }

  private report(): void {
    this.inst.replica.health?.SetIsDead(this.left <= 0);
    this.inst.components.repairable?.SetHealthRepairable(this.left < this.most);
  }

  private regenerate(amount: number): void {
    if (!this.IsDead()) this.DoDelta(amount, true, "regen");
  }
}
