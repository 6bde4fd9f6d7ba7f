import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { clamp } from "../support/helpers.js";
import { nearby, weather, wornBy } from "../support/surroundings.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    temperature?: Temperature;
  }
}

const MILD = 35;
const HEATER_RANGE = 10;
/** Insulation of this much halves the speed of change. */
const HALVING_INSULATION = 30;
const WARMING_RATE = 1;
const THAWING_RATE = 5;

/** Body heat. It drifts towards that of the surroundings, and its extremes hurt. */
export class Temperature extends Component {
  current = tuning(this.world, "STARTING_TEMP");
  settemp?: number;
  maxtemp = tuning(this.world, "MAX_ENTITY_TEMP");
  mintemp = tuning(this.world, "MIN_ENTITY_TEMP");
  overheattemp = tuning(this.world, "OVERHEAT_TEMP");
  hurtrate = tuning(this.world, "WILSON_HEALTH") / tuning(this.world, "FREEZING_KILL_TIME");
  overheathurtrate?: number;
  inherentinsulation = 0;
  inherentsummerinsulation = 0;
  shelterinsulation = tuning(this.world, "INSULATION_MED_LARGE");
  sheltered = false;
  maxmoisturepenalty = tuning(this.world, "MOISTURE_TEMP_PENALTY");
  bellytemperaturedelta?: number;
  temperature_modifiers = new Map<unknown, number>();
  totalmodifiers = 0;
  ignoreheatertags: string[] = ["INLIMBO"];
  delta = 0;
  rate = 0;
  private readonly bellyTimer = new Countdown(this, () => {
    this.bellytemperaturedelta = undefined;
  });

  constructor(inst: Entity) {
    super(inst);
    this.listen("sheltered", (_, data?: { sheltered?: boolean }) => {
      this.sheltered = Boolean(data?.sheltered);
    });
    inst.StartUpdatingComponent(this);
  }

  SetFreezingHurtRate(value: number): void {
    this.hurtrate = value;
  }

  SetOverheatHurtRate(value?: number): void {
    this.overheathurtrate = value;
  }

  GetCurrent(): number {
    return this.current;
  }

  GetMax(): number {
    return this.maxtemp;
  }

  IsFreezing(): boolean {
    return this.current < 0;
  }

  IsOverheating(): boolean {
    return this.current > this.overheattemp;
  }

  IgnoreTags(...tags: string[]): void {
    this.ignoreheatertags = ["INLIMBO", ...tags];
  }

  SetTemp(fixed?: number): void {
    this.settemp = fixed;
    if (fixed !== undefined) this.SetTemperature(fixed);
  }

  SetTemperature(value: number): void {
    const { inst, current: last, overheattemp } = this;
    this.current = value;
    if (value < 0 !== last < 0) inst.PushEvent(value < 0 ? "startfreezing" : "stopfreezing");
    if (value > overheattemp !== last > overheattemp)
      inst.PushEvent(value > overheattemp ? "startoverheating" : "stopoverheating");
    inst.PushEvent("temperaturedelta", { last, new: value });
  }

  DoDelta(delta: number): void {
    const [winter, summer] = this.GetInsulation();
    this.SetTemperature(this.current + delta * conductance(delta > 0 ? summer : winter));
  }

  SetTemperatureInBelly(delta: number, duration: number): void {
    this.bellytemperaturedelta = delta;
    this.bellyTimer.start(duration);
  }

  SetModifier(name: unknown, value: number): void {
    this.totalmodifiers += value - (this.temperature_modifiers.get(name) ?? 0);
    this.temperature_modifiers.set(name, value);
  }

  RemoveModifier(name: unknown): void {
    this.totalmodifiers -= this.temperature_modifiers.get(name) ?? 0;
    this.temperature_modifiers.delete(name);
  }

  GetInsulation(): [number, number] {
    let winter = this.inherentinsulation;
    let summer = this.inherentsummerinsulation + (this.sheltered ? this.shelterinsulation : 0);
    for (const item of wornBy(this.inst)) {
      const [amount, season] = item.components.insulator?.GetInsulation() ?? [0];
      if (season === "summer") summer += amount;
      else winter += amount;
    }
    return [Math.max(0, winter), Math.max(0, summer)];
  }

  GetMoisturePenalty(): number {
    return -this.maxmoisturepenalty * (this.inst.components.moisture?.GetMoisturePercent() ?? 0);
  }

  override OnUpdate(dt = 0): void {
    const { health } = this.inst.components;
    this.delta = this.rate = 0;
    if (this.settemp !== undefined || health?.IsInvincible()) return;
    const ambient = weather(this.world).temperature ?? MILD;
    const felt =
      ambient + this.totalmodifiers + this.GetMoisturePenalty() + (this.bellytemperaturedelta ?? 0);
    this.delta = felt - this.current + this.heaterInfluence();
    this.rate = this.rateFor(ambient);
    this.SetTemperature(clamp(this.current + this.rate * dt, this.mintemp, this.maxtemp));
    if (this.IsFreezing()) health?.DoDelta(-this.hurtrate * dt, true, "cold");
    else if (this.IsOverheating())
      health?.DoDelta(-(this.overheathurtrate ?? this.hurtrate) * dt, true, "hot");
  }

  override OnSave(): object {
    return {
      current: this.current,
      bellytemperaturedelta: this.bellytemperaturedelta,
      bellytime: this.bellyTimer.left,
    };
  }

  override OnLoad(data: { current?: number; bellytemperaturedelta?: number; bellytime?: number }): void {
    if (data.bellytemperaturedelta && data.bellytime)
      this.SetTemperatureInBelly(data.bellytemperaturedelta, data.bellytime);
    this.SetTemperature(data.current ?? this.current);
  }

  /** Insulation slows only the change that the weather drives. */
  private rateFor(ambient: number): number {
    const { delta } = this;
    const isCold = ambient < MILD;
    if (isCold ? delta > 0 : delta < 0) {
      const limit = this.IsFreezing() || this.IsOverheating() ? THAWING_RATE : WARMING_RATE;
      return clamp(delta, -limit, limit);
    }
    const limit = conductance(this.GetInsulation()[isCold ? 0 : 1]);
    return clamp(delta, -limit, limit);
  }

  private heaterInfluence(): number {
    const { inst } = this;
    let pull = 0;
    const feel = ({ components: { heater } }: Entity, heat: number | undefined, share = 1) => {
      const gap = (heat ?? this.current) - this.current;
      if (gap > 0 ? heater?.IsExothermic() : heater?.IsEndothermic()) pull += gap * share;
    };
    for (const item of wornBy(inst)) feel(item, item.components.heater?.GetEquippedHeat(inst));
    for (const item of inst.components.inventory?.itemslots.values() ?? []) {
      if (item.components.heater) feel(item, ...item.components.heater.GetCarriedHeat(inst));
    }
    for (const source of nearby(inst, HEATER_RANGE, ["HASHEATER"], this.ignoreheatertags)) {
      const heat = source.components.heater?.GetHeat(inst);
      if (heat === undefined) continue;
      // With distance, warmth fades to nothing and chill to the edge of overheating.
      const neutral = source.components.heater?.IsExothermic() ? 0 : this.overheattemp;
      feel(source, neutral + (heat - neutral) * (1 - inst.GetDistanceSqToInst(source) / HEATER_RANGE ** 2));
    }
    return pull;
  }
}

function conductance(insulation: number): number {
  return HALVING_INSULATION / (HALVING_INSULATION + insulation);
}
