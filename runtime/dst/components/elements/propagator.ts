import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { clamp } from "../support/helpers.js";
import { type Callback, nearby } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    propagator?: Propagator;
  }
}

const PERIOD = 0.5;

/** Carries fire: heats and hurts what is near, and ignites once hot enough. */
export class Propagator extends Component {
  flashpoint = 100;
  currentheat = 0;
  decayrate = 1;
  propagaterange = 3;
  heatoutput = 5;
  damages = false;
  damagerange = 3;
  acceptsheat = false;
  spreading = false;
  source?: Entity;
  onflashpoint?: Callback;
  private task?: Task;

  SetOnFlashPoint(fn?: Propagator["onflashpoint"]): void {
    this.onflashpoint = fn;
  }

  StartUpdating(): void {
    this.task ??= this.every(PERIOD, () => this.OnUpdate(PERIOD));
  }

  StopUpdating(): void {
    this.task?.Cancel();
    this.task = undefined;
  }

  StartSpreading(source?: Entity): void {
    this.source = source;
    this.spreading = true;
    this.StartUpdating();
  }

  StopSpreading(reset?: boolean, heatPercent = 0): void {
    this.source = undefined;
    this.spreading = false;
    if (reset) this.currentheat = heatPercent * this.flashpoint;
  }

  AddHeat(amount: number): void {
    if (this.inst.HasTag("fireimmune")) return;
    const wasCool = this.currentheat <= this.flashpoint;
    this.currentheat += amount;
    this.StartUpdating();
    if (wasCool && this.currentheat > this.flashpoint) this.onflashpoint?.(this.inst);
  }

  Flash(): void {
    if (this.acceptsheat) this.AddHeat(this.flashpoint + 1);
  }

  override OnUpdate(dt = 0): void {
    const { inst, currentheat } = this;
    this.currentheat -= clamp(currentheat, -dt * this.decayrate, dt * this.decayrate);
    if (!this.spreading) {
      if (this.currentheat === 0) this.StopUpdating();
      return;
    }
    const heat = this.heatoutput * dt;
    for (const other of [inst, ...nearby(inst, this.propagaterange)]) {
      const { propagator, freezable, health } = other.components;
      if (other !== inst && propagator?.acceptsheat) propagator.AddHeat(heat);
      if (freezable?.coldness) freezable.AddColdness(-heat / 4);
      if (this.damages && inst.IsNear(other, this.damagerange)) health?.DoFireDamage(heat, this.source);
    }
  }
}
