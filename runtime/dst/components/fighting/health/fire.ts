import type { Entity } from "../../../engine/entity.js";
import { multipliers } from "../../support/source-modifier-list.js";
import { Regeneration } from "./regeneration.js";

export const fireFields = {
  fire_damage_scale: "number",
  externalfiredamagemultipliers: "SourceModifierList",
  fire_timestart: "number // Seconds in a fire before it hurts.",
  takingfiredamage: "boolean",
  takingfiredamagelow: "boolean?",
};

export const fireMethods = {
  GetFireDamageScale: "(): number",
  DoFireDamage: "(amount: number, doer?: EntityScript, instant?: boolean)",
};

/** Seconds without fire damage after which the burning is over. */
const FIRE_TIMEOUT = 0.5;

/** Harm from standing in a fire. */
export abstract class FireDamage extends Regeneration {
  fire_damage_scale = 1;
  externalfiredamagemultipliers = multipliers(this.inst);
  fire_timestart = 1;
  takingfiredamage = false;
  takingfiredamagelow?: boolean;
  private burningSince = 0;
  private lastBurnt = 0;

  abstract IsInvincible(): boolean;
  abstract override DoDelta(
    amount: number,
    overtime?: boolean,
    cause?: unknown,
    ignoreInvincible?: boolean,
    afflicter?: Entity,
  ): number | undefined;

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

  override OnUpdate(): void {
    if (this.world.clock.time - this.lastBurnt <= FIRE_TIMEOUT) return;
    this.takingfiredamage = false;
    this.takingfiredamagelow = undefined;
    this.inst.StopUpdatingComponent(this);
    this.inst.PushEvent("stopfiredamage");
  }
}
