import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { FRAMES } from "../../engine/frames.js";
import { clamp } from "../support/helpers.js";
import { addends } from "../support/source-modifier-list.js";

declare module "../../../world/entity.js" {
  interface Components {
    rechargeable?: Rechargeable;
  }
}

type Callback = (inst: Entity) => void;

/** A charge that refills at a steady rate: a cooldown. */
export class Rechargeable extends Component {
  total = 180;
  current = 180;
  /** Seconds from empty to full. */
  chargetime = 30;
  /** Fractions added to that time. */
  chargetimemod = addends(this.inst);
  ondischargedfn?: Callback;
  onchargedfn?: Callback;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("rechargeable");
  }

  Discharge(chargetime: number): void {
    this.SetChargeTime(chargetime);
    this.SetCharge(0);
  }

  SetCharge(charge: number, overtime?: boolean): void {
    const { inst } = this;
    const next = clamp(charge, 0, this.total);
    if (next === this.current) return;
    const wasCharged = this.IsCharged();
    this.current = next;
    inst.PushEvent("rechargechange", { percent: this.GetPercent(), overtime });
    const isCharged = this.IsCharged();
    if (isCharged) inst.StopUpdatingComponent(this);
    else inst.StartUpdatingComponent(this);
    if (isCharged !== wasCharged) (isCharged ? this.onchargedfn : this.ondischargedfn)?.(inst);
  }

  SetMaxCharge(total: number): void {
    this.current = this.GetPercent() * total;
    this.total = total;
  }

  SetPercent(percent: number): void {
    this.SetCharge(percent * this.total);
  }

  SetChargeTime(seconds: number): void {
    this.chargetime = seconds;
    this.inst.replica.inventoryitem?.SetChargeTime(this.GetRechargeTime());
  }

  SetChargeTimeMod(source: unknown, key?: unknown, fraction?: number): void {
    this.chargetimemod.SetModifier(source, fraction, key);
  }

  RemoveChargeTimeMod(source: unknown, key?: unknown): void {
    this.chargetimemod.RemoveModifier(source, key);
  }

  GetCharge(): number {
    return this.current;
  }

  GetPercent(): number {
    return this.current / this.total;
  }

  IsCharged(): boolean {
    return this.current >= this.total;
  }

  GetChargeTime(): number {
    return this.chargetime;
  }

  /** With the modifiers. */
  GetRechargeTime(): number {
    return Math.max(0, this.chargetime * (1 + this.chargetimemod.Get()));
  }

  GetTimeToCharge(): number {
    return this.IsCharged() ? 0 : (1 - this.GetPercent()) * this.GetRechargeTime();
  }

  SetOnDischargedFn(fn?: Callback): void {
    this.ondischargedfn = fn;
  }

  SetOnChargedFn(fn?: Callback): void {
    this.onchargedfn = fn;
  }

  override OnUpdate(dt = FRAMES): void {
    const seconds = this.GetRechargeTime();
    this.SetCharge(seconds > 0 ? this.current + (dt * this.total) / seconds : this.total, true);
  }

  override OnSave(): object | undefined {
    return this.IsCharged() ? undefined : { chargetime: this.chargetime, charge: this.current };
  }

  override OnLoad({ chargetime, charge }: { chargetime?: number; charge?: number }): void {
    this.SetChargeTime(chargetime ?? this.chargetime);
    this.SetCharge(charge ?? this.current);
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("rechargeable");
  }

  override GetDebugString(): string {
    return `${this.current.toFixed(2)}/${this.total}, ${this.GetTimeToCharge().toFixed(2)} s to go`;
  }
}
