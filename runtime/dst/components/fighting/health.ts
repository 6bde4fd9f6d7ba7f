import { truthy } from "../../../declarations/callbacks.js";
import { declareClass } from "../../../declarations/declare.js";
import type { Entity } from "../../engine/entity.js";
import { addends } from "../support/source-modifier-list.js";
import { tuning } from "../support/tuning.js";
import { inState, numberOr, twoPlaces } from "./fighting.js";
import { FireDamage, fireFields, fireMethods } from "./health/fire.js";
import { regenerationMethods } from "./health/regeneration.js";

declare module "../../engine/entity.js" {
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

const CORPSE_SECONDS = 2;
const FADE_SECONDS = 1;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Life, harm and death. */
export class Health extends FireDamage {
  static override readonly api = declareClass<Health>({
    name: "Health",
    doc: "Life, harm and death.",
    module: "components/health",
    construct: "(inst: EntityScript)",
    fields: {
      maxhealth: "number",
      currenthealth: "number",
      minhealth: "number?",
      penalty: "number // The share of the maximum that is out of reach.",
      disable_penalty: "boolean?",
      absorb: "number",
      playerabsorb: "number // Further absorption against players.",
      externalabsorbmodifiers: "SourceModifierList // Additive.",
      maxdamagetakenperhit: "number? // Negative.",
      invincible: "boolean?",
      nofadeout: "boolean? // The corpse stays.",
      destroytime: "number? // Seconds before the corpse fades.",
      canheal: "boolean?",
      canmurder: "boolean?",
      save_maxhealth: "boolean?",
      redirect: "function? // Gets the entity and `DoDelta`'s arguments; a true result cancels the change.",
      deltamodifierfn: "function? // Gets the same, after absorption, and gives the amount.",
      ondelta:
        "function? // Gets the entity, the old and new percent, overtime, cause, afflicter and amount.",
      regen: "table?",
      ...fireFields,
    },
    methods: {
      SetMaxHealth: "(amount: number) // Refills.",
      SetCurrentHealth: "(amount: number) // Sends no events.",
      SetMinHealth: "(amount?: number)",
      SetVal: "(value: number, cause?: any, afflicter?: any)",
      DoDelta:
        "(amount: number, overtime?: boolean, cause?: any, ignore_invincible?: boolean, afflicter?: any, ignore_absorb?: boolean): number? // The amount after modifiers.",
      SetPercent: "(percent: number, overtime?: boolean, cause?: any)",
      GetPercent: "(): number",
      GetPercentWithPenalty: "(): number",
      GetMaxWithPenalty: "(): number",
      GetPenaltyPercent: "(): number",
      SetPenalty: "(penalty: number)",
      DeltaPenalty: "(delta: number)",
      IsDead: "(): boolean",
      IsHurt: "(): boolean",
      IsInvincible: "(): boolean",
      SetInvincible: "(invincible?: boolean)",
      Kill: "() // Unless it is invincible.",
      ForceKill: "()",
      SetMaxDamageTakenPerHit: "(amount?: number)",
      SetAbsorptionAmount: "(absorb: number)",
      SetAbsorptionAmountFromPlayer: "(absorb: number)",
      ForceUpdateHUD: "(overtime?: boolean) // Sends a `healthdelta` of 0.",
      TransferComponent: "(successor: EntityScript)",
      ...regenerationMethods,
      ...fireMethods,
    },
  });

  minhealth: number | undefined = 0;
  penalty = 0;
  disable_penalty?: boolean;
  absorb = 0;
  playerabsorb = 0;
  externalabsorbmodifiers = addends(this.inst);
  maxdamagetakenperhit?: number;
  invincible: boolean | undefined = false;
  nofadeout = false;
  destroytime?: number;
  canheal = true;
  canmurder = true;
  save_maxhealth?: boolean;
  redirect?: (inst: Entity, ...change: Change) => unknown;
  deltamodifierfn?: (inst: Entity, ...change: Change) => unknown;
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

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("isdead");
  }

  SetMaxHealth(amount: number): void {
    this.maxhealth = amount;
    this.currenthealth = amount;
    this.ForceUpdateHUD(true);
  }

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
    return Boolean(this.invincible) || inState(this.inst, "temp_invincible");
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

  ForceUpdateHUD(overtime?: boolean): void {
    this.DoDelta(0, overtime, undefined, true, undefined, true);
  }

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
}
