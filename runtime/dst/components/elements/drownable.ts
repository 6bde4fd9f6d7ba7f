import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";
import type { Callback } from "../support/surroundings.js";

declare module "../../engine/entity.js" {
  interface Components {
    drownable?: Drownable;
  }
}

/** Tells whether it stands on open water. */
export class Drownable extends Component {
  static override readonly api = declareClass<Drownable>({
    name: "Drownable",
    doc: "Tells whether it stands on open water.",
    module: "components/drownable",
    construct: "(inst: EntityScript)",
    stateOnly: "The stock state graphs have no sinking, so nothing drowns or washes ashore.",
    fields: {
      enabled: "boolean",
      dest_x: "number?",
      dest_y: "number?",
      dest_z: "number?",
      ontakedrowningdamage: "function?",
      customtuningsfn: "function?",
    },
    methods: {
      SetOnTakeDrowningDamageFn: "(fn?: function)",
      SetCustomTuningsFn: "(fn?: function)",
      IsOverWater: "(): boolean",
      ShouldDrown: "(): boolean",
      OnFallInOcean: "(x?: number, y?: number, z?: number)",
    },
  });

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
