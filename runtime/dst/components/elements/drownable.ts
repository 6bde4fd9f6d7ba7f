import { Component } from "../../engine/component.js";
import type { Callback } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    drownable?: Drownable;
  }
}

/**
 * Tells whether it stands on open water.
 * @stateOnly The stock state graphs have no sinking, so nothing drowns or washes ashore.
 */
export class Drownable extends Component {
  enabled = true;
  dest_x?: number;
  dest_y?: number;
  dest_z?: number;
  ontakedrowningdamage?: Callback;
  customtuningsfn?: Callback;

  SetOnTakeDrowningDamageFn(fn?: Drownable["ontakedrowningdamage"]): void {
    this.ontakedrowningdamage = fn;
  }

  SetCustomTuningsFn(fn?: Drownable["customtuningsfn"]): void {
    this.customtuningsfn = fn;
  }

  IsOverWater(): boolean {
    return this.inst.IsOnOcean();
  }

  ShouldDrown(): boolean {
    return this.enabled && this.IsOverWater() && !this.inst.components.health?.IsInvincible();
  }

  OnFallInOcean(x?: number, y?: number, z?: number): void {
    this.dest_x = x;
    this.dest_y = y;
    this.dest_z = z;
  }
}
