import { truthy } from "../../../declarations/callbacks.js";
import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { isDead } from "../support/helpers.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    freezable?: Freezable;
  }
}

/** Gathers coldness, freezes solid at its resistance, then thaws. A hit breaks the ice. */
export class Freezable extends TaggedComponent {
  state = "NORMAL";
  coldness = 0;
  resistance = 1;
  extraresist = 0;
  wearofftime = 10;
  damagetobreak = 0;
  damagetotal = 0;
  diminishingreturns?: boolean;
  fxlevel = 1;
  fxdata: { prefab: string }[] = [];
  redirectfn?: Callback<[coldness: number, seconds?: number, nofreeze?: boolean]>;
  private readonly wearOff = new Countdown(this, () => this.warmUp());

  constructor(inst: Entity) {
    super(inst);
    this.retag();
    this.listen("attacked", (_, hit?: { damage?: number }) => {
      if (!this.IsFrozen()) return;
      this.damagetotal += Math.abs(hit?.damage ?? 0);
      if (this.damagetotal >= this.damagetobreak) this.Unfreeze();
    });
  }

  SetResistance(value: number): void {
    this.resistance = value;
  }

  SetExtraResist(value: number): void {
    this.extraresist = value;
  }

  SetDefaultWearOffTime(value: number): void {
    this.wearofftime = value;
  }

  SetShatterFXLevel(value: number): void {
    this.fxlevel = value;
  }

  SetRedirectFn(fn?: Freezable["redirectfn"]): void {
    this.redirectfn = fn;
  }

  IsFrozen(): boolean {
    return this.state !== "NORMAL";
  }

  IsThawing(): boolean {
    return this.state === "THAWING";
  }

  ResolveResistance(): number {
    return this.resistance + this.extraresist;
  }

  GetTimeToWearOff(): number | undefined {
    return this.wearOff.left;
  }

  StartWearingOff(seconds = this.wearofftime): void {
    this.wearOff.start(seconds);
  }

  AddShatterFX(prefab: string): void {
    this.fxdata.push({ prefab });
  }

  SpawnShatterFX(): void {
    for (const { prefab } of this.fxdata)
      if (this.world.delegate.findPrefab(prefab)) this.inst.SpawnChild(prefab);
  }

  UpdateTint(): void {
    const share = this.IsFrozen() ? 1 : Math.min(1, this.coldness / this.ResolveResistance());
    const tint = [0.32 * share, 0.45 * share, 0.49 * share, 0] as const;
    const { colouradder } = this.inst.components;
    if (colouradder) colouradder.PushColour("freezable", ...tint);
    else this.inst.AnimState?.SetAddColour(...tint);
  }

  AddColdness(amount: number, seconds?: number, nofreeze?: boolean): void {
    if (truthy(this.redirectfn?.(this.inst, amount, seconds, nofreeze))) return;
    this.coldness = Math.max(0, this.coldness + amount);
    if (amount > 0 && (this.IsFrozen() || (!nofreeze && this.coldness >= this.ResolveResistance())))
      this.Freeze(seconds);
    else if (amount > 0) this.StartWearingOff();
    else if (this.coldness === 0) this.Unfreeze();
    this.UpdateTint();
  }

  Freeze(seconds?: number): void {
    const { inst, state } = this;
    if (inst.IsInLimbo() || isDead(inst)) return;
    this.state = "FROZEN";
    this.StartWearingOff(seconds);
    this.UpdateTint();
    inst.StopBrain("frozen");
    inst.components.combat?.SetTarget(undefined);
    inst.components.locomotor?.Stop();
    if (state !== "FROZEN") inst.PushEvent("freeze");
  }

  Thaw(seconds?: number): void {
    if (!this.IsFrozen() || isDead(this.inst)) return;
    this.state = "THAWING";
    this.coldness = 0;
    this.inst.PushEvent("onthaw");
    this.StartWearingOff(seconds);
  }

  Unfreeze(): void {
    if (!this.IsFrozen()) return;
    this.Reset();
    this.SpawnShatterFX();
    if (!isDead(this.inst)) this.inst.PushEvent("unfreeze");
  }

  Reset(): void {
    if (this.IsFrozen()) this.inst.RestartBrain("frozen");
    this.state = "NORMAL";
    this.coldness = this.damagetotal = 0;
    this.wearOff.stop();
    this.UpdateTint();
  }

  protected tags() {
    return ["freezable"];
  }

  private warmUp(): void {
    if (this.IsThawing()) this.Unfreeze();
    else if (this.IsFrozen()) this.Thaw();
    else {
      this.AddColdness(-1);
      if (this.coldness > 0) this.StartWearingOff();
    }
  }
}
