import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { type Computed, resolve } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    preserver?: Preserver;
  }
}

/** Sets how fast the things that it holds perish. */
export class Preserver extends Component {
  /** @lua any */
  perish_rate_multiplier?: Computed<number, [item?: Entity]>;

  /** @lua (value?: any) */
  SetPerishRateMultiplier(value?: Computed<number, [item?: Entity]>): void {
    this.perish_rate_multiplier = value;
  }

  GetPerishRateMultiplier(item?: Entity): number {
    return resolve(this.perish_rate_multiplier, this.inst, item) ?? 1;
  }
}
