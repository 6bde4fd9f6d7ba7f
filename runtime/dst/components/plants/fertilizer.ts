import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { type Callback, takeOne } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    fertilizer?: Fertilizer;
  }
}

/** Feeds a plant, and is used up by it. */
export class Fertilizer extends Component {
  fertilizervalue = 1;
  soil_cycles = 1;
  withered_cycles = 1;
  fertilize_sound?: string;
  nutrients: number[] = [0, 0, 0];
  onappliedfn?: Callback<[isLastUse: boolean, doer?: Entity, target?: Entity]>;

  SetNutrients(first: number | number[], second = 0, third = 0): void {
    this.nutrients = typeof first === "number" ? [first, second, third] : first;
  }

  OnApplied(doer?: Entity, target?: Entity): void {
    const { finiteuses } = this.inst.components;
    finiteuses?.Use();
    const isLastUse = !finiteuses || finiteuses.GetUses() <= 0;
    this.onappliedfn?.(this.inst, isLastUse, doer, target);
    if (isLastUse && this.inst.IsValid()) takeOne(this.inst).Remove();
  }
}
