import type { Entity } from "../../engine/entity.js";
import { clamp } from "../support/helpers.js";
import { addends } from "../support/source-modifier-list.js";
import { weather, wornBy } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    moisture?: Moisture;
  }
}

/** How wet a creature is. Rain soaks it, and warmth dries it. */
export class Moisture extends TaggedComponent {
  moisture = 0;
  maxmoisture = 100;
  numSegs = 5;
  baseDryingRate = 0;
  minDryingRate = 0;
  maxDryingRate = 0.1;
  optimalDryingTemp = 50;
  minMoistureRate = 0;
  maxMoistureRate = 0.75;
  inherentWaterproofness = 0;
  waterproofnessmodifiers = addends(this.inst);
  externalbonuses = addends(this.inst);
  rate = 0;
  wet = false;
  private readonly dryers = new Set<unknown>();

  constructor(inst: Entity) {
    super(inst);
    inst.StartUpdatingComponent(this);
  }

  SetInherentWaterproofness(value: number): void {
    this.inherentWaterproofness = value;
  }

  GetMoisture(): number {
    return this.moisture;
  }

  GetMaxMoisture(): number {
    return this.maxmoisture;
  }

  GetRate(): number {
    return this.rate;
  }

  IsWet(): boolean {
    return this.wet;
  }

  GetMoisturePercent(): number {
    return this.moisture / this.maxmoisture;
  }

  GetSegs(): [number, number] {
    const segments = this.GetMoisturePercent() * this.numSegs;
    return [Math.max(0, Math.ceil(segments - 1)), segments % 1];
  }

  ForceDry(force?: boolean, source: unknown = this.inst): void {
    if (force) {
      this.SetMoistureLevel(0);
      this.dryers.add(source);
    } else this.dryers.delete(source);
  }

  IsForceDry(): boolean {
    return this.dryers.size > 0;
  }

  SetMoistureLevel(level: number): void {
    if (this.IsForceDry()) return;
    const old = this.moisture;
    this.moisture = clamp(level, 0, this.maxmoisture);
    this.wet = this.GetSegs()[0] >= 2;
    this.retag();
    this.inst.PushEvent("moisturedelta", { old, new: this.moisture });
  }

  SetPercent(percent: number): void {
    this.DoDelta(percent * this.maxmoisture - this.moisture);
  }

  DoDelta(amount: number): void {
    this.SetMoistureLevel(this.moisture + amount);
  }

  AddRateBonus(source: unknown, bonus: number, key?: unknown): void {
    this.externalbonuses.SetModifier(source, bonus, key);
  }

  RemoveRateBonus(source: unknown, key?: unknown): void {
    this.externalbonuses.RemoveModifier(source, key);
  }

  GetRateBonus(): number {
    return this.externalbonuses.Get();
  }

  GetWaterproofness(): number {
    let share = this.inherentWaterproofness + this.waterproofnessmodifiers.Get();
    for (const item of wornBy(this.inst)) share += item.components.waterproofer?.GetEffectiveness() ?? 0;
    return clamp(share, 0, 1);
  }

  GetMoistureRate(): number {
    const { israining, precipitationrate = 1 } = weather(this.world);
    if (!israining || this.inst.HasTag("rainimmunity")) return 0;
    return (this.minMoistureRate + this.maxMoistureRate * precipitationrate) * (1 - this.GetWaterproofness());
  }

  GetDryingRate(moistureRate = this.GetMoistureRate()): number {
    if (moistureRate > 0) return 0;
    const warmth = clamp(
      (weather(this.world).temperature ?? this.optimalDryingTemp) / this.optimalDryingTemp,
      0,
      1,
    );
    return (
      this.baseDryingRate + this.minDryingRate + this.maxDryingRate * warmth + this.GetMoisturePercent() ** 2
    );
  }

  override OnUpdate(dt = 0): void {
    const soaking = this.GetMoistureRate();
    this.rate = soaking + this.GetRateBonus() - this.GetDryingRate(soaking);
    if (this.moisture > 0 || this.rate > 0) this.DoDelta(this.rate * dt);
  }

  override LongUpdate(dt: number): void {
    this.OnUpdate(dt);
  }

  override OnSave(): object | undefined {
    return this.moisture > 0 ? { moisture: this.moisture } : undefined;
  }

  override OnLoad({ moisture = 0 }: { moisture?: number }): void {
    this.SetMoistureLevel(moisture);
  }

  protected tags() {
    return [this.wet && "wet"];
  }
}
