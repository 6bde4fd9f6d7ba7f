import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { swapTag } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    fuel?: Fuel;
  }
}

/** Something that a fueled entity can consume. */
export class Fuel extends Component {
  fuelvalue = 1;
  ontaken?: (inst: Entity, taker?: Entity) => void;
  private type?: string;
  private tag?: string;

  constructor(inst: Entity) {
    super(inst);
    this.fueltype = "BURNABLE";
  }

  get fueltype(): string | undefined {
    return this.type;
  }

  set fueltype(value: string | undefined) {
    this.type = value;
    this.tag = swapTag(this.inst, this.tag, value ? `${value}_fuel` : undefined);
  }

  /** `fn` gets the fuel and the taker. */
  SetOnTakenFn(fn?: Fuel["ontaken"]): void {
    this.ontaken = fn;
  }

  Taken(taker?: Entity): void {
    this.inst.PushEvent("fueltaken", { taker });
    this.ontaken?.(this.inst, taker);
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag(this.tag);
  }
}
