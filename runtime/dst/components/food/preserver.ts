import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { type Computed, resolve } from "../support/surroundings.js";

declare module "../../engine/entity.js" {
  interface Components {
    preserver?: Preserver;
  }
}

/** Sets how fast the things that it holds perish. */
export class Preserver extends Component {
  static override readonly api = declareClass<Preserver>({
    name: "Preserver",
    doc: "Sets how fast the things that it holds perish.",
    module: "components/preserver",
    construct: "(inst: EntityScript)",
    fields: { perish_rate_multiplier: "any" },
    methods: {
      SetPerishRateMultiplier: "(value?: any)",
      GetPerishRateMultiplier: "(item?: EntityScript): number",
    },
  });

  perish_rate_multiplier?: Computed<number, [item?: Entity]>;

  SetPerishRateMultiplier(value?: Computed<number, [item?: Entity]>): void {
    this.perish_rate_multiplier = value;
  }

  GetPerishRateMultiplier(item?: Entity): number {
    return resolve(this.perish_rate_multiplier, this.inst, item) ?? 1;
  }
}
