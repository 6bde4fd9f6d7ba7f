import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    heater?: Heater;
  }
}

/** Warms or cools those who are near it, wear it or carry it. */
export class Heater extends TaggedComponent {
  heat?: number;
  heatfn?: Callback<[observer?: Entity], number | undefined>;
  equippedheat?: number;
  equippedheatfn?: Heater["heatfn"];
  carriedheat?: number;
  carriedheatfn?: Heater["heatfn"];
  carriedheatmultiplier = 1;
  exothermic = true;
  endothermic = false;

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  SetThermics(exothermic = false, endothermic = false): void {
    this.exothermic = exothermic;
    this.endothermic = endothermic;
  }

  IsExothermic(): boolean {
    return this.exothermic;
  }

  IsEndothermic(): boolean {
    return this.endothermic;
  }

  GetHeat(observer?: Entity): number | undefined {
    return this.heatfn?.(this.inst, observer) ?? this.heat;
  }

  GetEquippedHeat(observer?: Entity): number | undefined {
    return this.equippedheatfn?.(this.inst, observer) ?? this.equippedheat;
  }

  GetCarriedHeat(observer?: Entity): [number | undefined, number] {
    return [this.carriedheatfn?.(this.inst, observer) ?? this.carriedheat, this.carriedheatmultiplier];
  }

  protected tags() {
    return ["HASHEATER"];
  }
}
