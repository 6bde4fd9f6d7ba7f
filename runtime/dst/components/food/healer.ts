import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { type Callback, takeOne } from "../support/surroundings.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    healer?: Healer;
  }
}

/** Restores health, and is used up. */
export class Healer extends Component {
  health = tuning(this.world, "HEALING_SMALL");
  onhealfn?: Callback<[target: Entity, doer?: Entity]>;

  SetHealthAmount(value: number): void {
    this.health = value;
  }

  SetOnHealFn(fn?: Healer["onhealfn"]): void {
    this.onhealfn = fn;
  }

  Heal(target: Entity, doer?: Entity): boolean {
    const { inst } = this;
    if (!target.components.health) return false;
    target.components.health.DoDelta(this.health, false, inst.prefab);
    this.onhealfn?.(inst, target, doer);
    takeOne(inst).Remove();
    return true;
  }
}
