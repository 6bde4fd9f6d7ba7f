import { FRAMES } from "../../engine/frames.js";
import { isDead } from "../support/helpers.js";
import { addends } from "../support/source-modifier-list.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    grogginess?: Grogginess;
  }
}

/** A player's drowsiness. It slows them, and at their resistance knocks them out. */
export class Grogginess extends TaggedComponent {
  grog_amount = 0;
  resistance = 1;
  decayrate = 0.01;
  knockouttime = 0;
  knockoutduration = 0;
  knockedout = false;
  speedmodmult = 1;
  enablespeedmod = true;
  private readonly bonuses = addends(this.inst);
  private readonly immunities = new Set<unknown>();

  SetResistance(value: number): void {
    this.resistance = value;
  }

  SetDecayRate(value: number): void {
    this.decayrate = value;
  }

  SetSpeedModMultiplier(value: number): void {
    this.speedmodmult = value;
  }

  SetEnableSpeedMod(value = false): void {
    this.enablespeedmod = value;
  }

  IsKnockedOut(): boolean {
    return this.knockedout;
  }

  GetResistance(): number {
    return this.resistance + this.bonuses.Get();
  }

  AddResistanceSource(source: unknown, amount: number): void {
    this.bonuses.SetModifier(source, amount);
  }

  RemoveResistanceSource(source: unknown): void {
    this.bonuses.RemoveModifier(source);
  }

  AddImmunitySource(source: unknown): void {
    this.immunities.add(source);
    this.ResetGrogginess();
  }

  RemoveImmunitySource(source: unknown): void {
    this.immunities.delete(source);
  }

  HasGrogginess(): boolean {
    return this.grog_amount > 0;
  }

  IsGroggy(): boolean {
    return this.HasGrogginess() && this.enablespeedmod && !this.knockedout;
  }

  AddGrogginess(amount: number, knockoutSeconds = 0): void {
    if (amount <= 0 || this.immunities.size > 0) return;
    this.setAmount(this.grog_amount + amount);
    if (this.grog_amount < this.GetResistance()) return;
    this.ExtendKnockout(knockoutSeconds);
    this.KnockOut();
  }

  SubtractGrogginess(amount: number): void {
    this.setAmount(this.grog_amount - amount);
  }

  ResetGrogginess(): void {
    this.ComeTo();
    this.setAmount(0);
  }

  ExtendKnockout(seconds: number): void {
    this.knockoutduration = Math.max(seconds, this.knockoutduration - this.knockouttime);
    this.knockouttime = 0;
  }

  KnockOut(): void {
    if (isDead(this.inst)) return;
    this.knockedout = true;
    this.setAmount(this.grog_amount);
    this.inst.PushEvent("knockedout");
  }

  ComeTo(): void {
    if (!this.knockedout) return;
    this.knockedout = false;
    this.setAmount(Math.min(this.grog_amount, this.GetResistance()));
    this.inst.PushEvent("cometo");
  }

  override OnUpdate(dt = 0): void {
    this.SubtractGrogginess((this.decayrate * dt) / FRAMES);
    if (!this.knockedout) return;
    this.knockouttime += dt;
    if (this.knockouttime > this.knockoutduration && this.grog_amount < this.GetResistance()) this.ComeTo();
  }

  override OnRemoveFromEntity(): void {
    this.ResetGrogginess();
    this.inst.StopUpdatingComponent(this);
  }

  protected tags() {
    return [this.IsGroggy() && "groggy"];
  }

  private setAmount(amount: number): void {
    const { inst } = this;
    this.grog_amount = Math.max(0, amount);
    this.retag();
    const speed = (0.6 - 0.2 * Math.min(1, amount / this.GetResistance())) * this.speedmodmult;
    inst.components.locomotor?.SetExternalSpeedMultiplier(inst, "grogginess", this.IsGroggy() ? speed : 1);
    if (this.HasGrogginess() || this.knockedout) inst.StartUpdatingComponent(this);
    else inst.StopUpdatingComponent(this);
  }
}
