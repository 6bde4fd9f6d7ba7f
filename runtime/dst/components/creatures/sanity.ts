import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { FRAMES } from "../../engine/frames.js";
import { clamp, componentOf } from "../support/helpers.js";
import { addends, multipliers } from "../support/source-modifier-list.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    sanity?: Sanity;
  }
}

const INSANITY = 0;
const LUNACY = 1;
/** Penalties leave at least this much. */
const LEAST_MAX = 5;

function toggle(sources: Set<unknown>, source: unknown, on?: boolean): boolean {
  if (on) sources.add(source);
  else sources.delete(source);
  return sources.size > 0;
}

/** A mind, moved by equipment, auras and `DoDelta`. Darkness, wetness and ghosts do not drain it. */
export class Sanity extends Component {
  sanity_penalties = new Map<unknown, number>();
  sane = true;
  mode = INSANITY;
  inducedinsanity?: boolean;
  /** `DoDelta` does nothing. */
  ignore?: boolean;
  redirect?: (inst: Entity, delta: number, overtime?: boolean) => void;
  /** Per second, as last worked out. */
  rate = 0;
  rate_modifier = 1;
  dapperness = 0;
  dapperness_mult = 1;
  /** Added to the rate. */
  externalmodifiers = addends(this.inst);
  /** Gets the entity and the time step; adds to the rate. */
  custom_rate_fn?: (inst: Entity, dt: number) => number | undefined;
  neg_aura_mult = 1;
  neg_aura_modifiers = multipliers(this.inst);
  night_drain_mult = 1;
  no_moisture_penalty?: boolean;
  /** @hidden */
  sanity_aura_immune?: boolean;
  /** @hidden */
  neg_aura_immune?: boolean;
  /** @hidden */
  player_ghost_immune?: boolean;
  /** @hidden */
  light_drain_immune?: boolean;
  private capacity = 100;
  private level = 100;
  private lost = 0;
  /** What the last events said. */
  private reportedPercent = 1;
  private reportedSane = true;
  private readonly lunacySources = new Set<unknown>();
  private readonly insanitySources = new Set<unknown>();
  private readonly ignoredAuras = new Set<string>();

  constructor(inst: Entity) {
    super(inst);
    // A replica outlives its component, and may hold an earlier one's figures.
    this.max = this.current = 100;
    this.penalty = 0;
    inst.StartUpdatingComponent(this);
  }

  get max(): number {
    return this.capacity;
  }

  set max(value: number) {
    this.capacity = value;
    this.inst.replica.sanity?.SetMax(value);
  }

  get current(): number {
    return this.level;
  }

  set current(value: number) {
    this.level = value;
    this.inst.replica.sanity?.SetCurrent(value);
  }

  /** The fraction of `max` that is out of reach. */
  get penalty(): number {
    return this.lost;
  }

  set penalty(value: number) {
    this.lost = value;
    this.inst.replica.sanity?.SetPenalty(value);
  }

  /** Refills it. */
  SetMax(max: number): void {
    this.max = max;
    this.current = max;
  }

  DoDelta(delta: number, overtime?: boolean): void {
    const { inst, reportedPercent: oldpercent } = this;
    if (this.redirect) this.redirect(inst, delta, overtime);
    if (this.redirect || this.ignore) return;
    this.current = clamp(this.current + delta, 0, this.GetMaxWithPenalty());
    this.sane = this.isSaneAt(this.GetRealPercent());
    this.reportedPercent = this.GetPercent();
    inst.PushEvent("sanitydelta", {
      oldpercent,
      newpercent: this.reportedPercent,
      overtime,
      sanitymode: this.mode,
    });
    if (this.IsSane() === this.reportedSane) return;
    this.reportedSane = !this.reportedSane;
    const madness = this.IsLunacyMode() ? "goenlightened" : "goinsane";
    inst.PushEvent(this.reportedSane ? "gosane" : madness);
  }

  SetPercent(percent: number, overtime?: boolean): void {
    this.DoDelta(percent * this.max - this.current, overtime);
  }

  /** 0 while insanity is induced. */
  GetPercent(): number {
    return this.inducedinsanity ? 0 : this.GetRealPercent();
  }

  GetRealPercent(): number {
    return this.current / this.max;
  }

  GetPercentWithPenalty(): number {
    return this.inducedinsanity ? 0 : this.current / this.GetMaxWithPenalty();
  }

  GetMaxWithPenalty(): number {
    return this.max - this.max * this.penalty;
  }

  GetPenaltyPercent(): number {
    return this.penalty;
  }

  AddSanityPenalty(key: unknown, fraction: number): void {
    this.sanity_penalties.set(key, fraction);
    this.RecalculatePenalty();
  }

  RemoveSanityPenalty(key: unknown): void {
    this.sanity_penalties.delete(key);
    this.RecalculatePenalty();
  }

  RecalculatePenalty(): void {
    const sum = [...this.sanity_penalties.values()].reduce((all, fraction) => all + fraction, 0);
    this.penalty = Math.min(sum, 1 - LEAST_MAX / this.max);
    this.DoDelta(0);
  }

  IsSane(): boolean {
    return this.IsLunacyMode()
      ? this.sane || Boolean(this.inducedinsanity)
      : this.sane && !this.inducedinsanity;
  }

  IsInsane(): boolean {
    return this.IsInsanityMode() && !this.IsSane();
  }

  IsCrazy(): boolean {
    return this.IsInsane();
  }

  IsEnlightened(): boolean {
    return this.IsLunacyMode() && !this.IsSane();
  }

  GetSanityMode(): number {
    return this.mode;
  }

  IsInsanityMode(): boolean {
    return this.mode === INSANITY;
  }

  IsLunacyMode(): boolean {
    return this.mode === LUNACY;
  }

  EnableLunacy(enable?: boolean, source?: unknown): void {
    const mode = toggle(this.lunacySources, source, enable) ? LUNACY : INSANITY;
    if (mode === this.mode) return;
    this.mode = mode;
    this.inst.PushEvent("sanitymodechanged", { mode });
    this.DoDelta(0);
  }

  SetInducedInsanity(source?: unknown, induce?: boolean): void {
    const isInduced = toggle(this.insanitySources, source, induce) || undefined;
    if (isInduced === this.inducedinsanity) return;
    this.inducedinsanity = isInduced;
    this.DoDelta(0);
    this.inst.PushEvent("inducedinsanity", isInduced);
  }

  AddSanityAuraImmunity(tag: string): void {
    this.ignoredAuras.add(tag);
  }

  RemoveSanityAuraImmunity(tag: string): void {
    this.ignoredAuras.delete(tag);
  }

  SetFullAuraImmunity(immune?: boolean): void {
    this.sanity_aura_immune = immune;
  }

  SetNegativeAuraImmunity(immune?: boolean): void {
    this.neg_aura_immune = immune;
  }

  SetPlayerGhostImmunity(immune?: boolean): void {
    this.player_ghost_immune = immune;
  }

  SetLightDrainImmune(immune?: boolean): void {
    this.light_drain_immune = immune;
  }

  Recalc(dt: number): void {
    const { inst } = this;
    let dapperness = this.dapperness;
    for (const item of Object.values(inst.components.inventory?.equipslots ?? {})) {
      dapperness += item?.components.equippable?.GetDapperness(inst) ?? 0;
    }
    const others = this.auras() + this.externalmodifiers.Get() + (this.custom_rate_fn?.(inst, dt) ?? 0);
    this.rate = (dapperness * this.dapperness_mult + others) * this.rate_modifier;
    // A mind at rest sends no events, unless a script has written to `current`.
    if (this.rate !== 0 || this.GetPercent() !== this.reportedPercent) this.DoDelta(this.rate * dt, true);
  }

  override OnUpdate(dt = FRAMES): void {
    if (this.inst.components.health?.IsInvincible() || this.inst.HasTag("spawnprotection")) this.rate = 0;
    else this.Recalc(dt);
  }

  override OnSave(): object {
    return { current: this.current, sane: this.sane, mode: this.mode };
  }

  override OnLoad({ current, sane, mode }: { current?: number; sane?: boolean; mode?: number }): void {
    this.sane = sane ?? this.sane;
    this.mode = mode ?? this.mode;
    this.current = current ?? this.current;
    this.DoDelta(0);
  }

  override GetDebugString(): string {
    return `${this.current.toFixed(2)}/${this.max} at ${this.rate.toFixed(4)} a second`;
  }

  /** The thresholds lie apart, so that the state does not flicker. */
  private isSaneAt(percent: number): boolean {
    const { world, sane } = this;
    if (this.IsLunacyMode()) {
      return sane
        ? percent < tuning(world, "SANITY_BECOME_ENLIGHTENED_THRESH")
        : percent <= tuning(world, "SANITY_LOSE_ENLIGHTENMENT_THRESH");
    }
    return sane
      ? percent > tuning(world, "SANITY_BECOME_INSANE_THRESH")
      : percent >= tuning(world, "SANITY_BECOME_SANE_THRESH");
  }

  private auras(): number {
    const { inst, world } = this;
    if (this.sanity_aura_immune || !world.sim.FindFirstEntityWithTag("sanityaura")) return 0;
    const ignored = ["FX", "NOCLICK", "DECOR", "INLIMBO", ...this.ignoredAuras];
    const range = tuning(world, "SANITY_AURA_SEACH_RANGE");
    const harm = this.neg_aura_immune ? 0 : this.neg_aura_mult * this.neg_aura_modifiers.Get();
    let sum = 0;
    for (const other of world.sim.FindEntities(...inst.GetPosition().Get(), range, ["sanityaura"], ignored)) {
      const aura =
        other === inst
          ? 0
          : (componentOf<{ GetAura(observer: Entity): number }>(other, "sanityaura")?.GetAura(inst) ?? 0);
      sum += aura < 0 ? aura * harm : aura;
    }
    return sum;
  }
}
