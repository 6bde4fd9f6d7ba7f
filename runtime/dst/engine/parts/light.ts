import type { ClassDeclaration } from "../../../declarations/declare.js";
import type { Triple } from "../../../world/vector3.js";
import { Part } from "./part.js";

/**
 * The light that an entity gives.
 * @stateOnly Nothing is drawn; a light watcher sees its full intensity anywhere within its radius.
 */
export class Light extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  enabled = true;
  /** @hidden */
  radius = 1;
  /** @hidden */
  intensity = 1;
  /** @hidden */
  falloff = 1;
  /** @hidden */
  colour: Triple = [1, 1, 1];
  /** @hidden */
  clientModulation = false;
  /** @hidden */
  disableOnSceneRemoval = true;

  Enable(enabled = false): void {
    this.show("enabled", enabled);
  }

  IsEnabled(): boolean {
    return this.enabled && !(this.inst.inlimbo && this.disableOnSceneRemoval);
  }

  SetRadius(radius: number): void {
    this.inst.world.sim.widenLightReach(radius);
    this.show("radius", radius);
  }

  GetRadius(): number {
    return this.radius;
  }

  GetCalculatedRadius(): number {
    return this.radius;
  }

  SetIntensity(intensity: number): void {
    this.show("intensity", intensity);
  }

  GetIntensity(): number {
    return this.intensity;
  }

  SetFalloff(falloff: number): void {
    this.show("falloff", falloff);
  }

  GetFalloff(): number {
    return this.falloff;
  }

  SetColour(red = 1, green = 1, blue = 1): void {
    this.show("colour", [red, green, blue]);
  }

  GetColour(): Triple {
    return [...this.colour];
  }

  EnableClientModulation(on = false): void {
    this.show("clientModulation", on);
  }

  SetDisableOnSceneRemoval(on = false): void {
    this.show("disableOnSceneRemoval", on);
  }

  GetDisableOnSceneRemoval(): boolean {
    return this.disableOnSceneRemoval;
  }
}

/** Tells whether an entity is lit, and raises `enterlight` and `enterdark`. */
export class LightWatcher extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  lightThreshold = 0.1;
  /** @hidden */
  darkThreshold = 0.05;
  private lit = true;
  private since = this.inst.world.clock.time;

  GetLightValue(): number {
    return this.inst.world.sim.GetLightAtPoint(...this.inst.GetPosition().Get());
  }

  IsInLight(): boolean {
    return this.GetLightValue() > (this.lit ? this.darkThreshold : this.lightThreshold);
  }

  SetLightThresh(value: number): void {
    this.show("lightThreshold", value);
  }

  SetDarkThresh(value: number): void {
    this.show("darkThreshold", value);
  }

  GetTimeInLight(): number {
    return this.lit ? this.inst.world.clock.time - this.since : 0;
  }

  GetTimeInDark(): number {
    return this.lit ? 0 : this.inst.world.clock.time - this.since;
  }

  /** @internal */
  refresh(): void {
    const { inst } = this;
    inst.world.motion.track(this, inst.LightWatcher === this && !inst.retired && !inst.asleep);
  }

  /** @internal */
  step(): void {
    if (this.inst.asleep) this.refresh();
    else if (this.IsInLight() !== this.lit) {
      this.lit = !this.lit;
      this.since = this.inst.world.clock.time;
      this.inst.PushEvent(this.lit ? "enterlight" : "enterdark");
    }
  }
}
