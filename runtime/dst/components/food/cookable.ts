import type { Entity } from "../../engine/entity.js";
import { type Callback, type Computed, resolve, spawnAt } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    cookable?: Cookable;
  }
}

/** Becomes its product over a fire, with half its spoilage undone. */
export class Cookable extends TaggedComponent {
  /** @lua any */
  product?: Computed<string, [cooker?: Entity, chef?: Entity]>;
  oncooked?: Callback<[cooker?: Entity, chef?: Entity]>;

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  SetOnCookedFn(fn?: Cookable["oncooked"]): void {
    this.oncooked = fn;
  }

  Cook(cooker?: Entity, chef?: Entity): Entity | undefined {
    const { inst } = this;
    this.oncooked?.(inst, cooker, chef);
    const cooked = spawnAt(inst, resolve(this.product, inst, cooker, chef));
    const freshness = inst.components.perishable?.GetPercent() ?? 1;
    cooked?.components.perishable?.SetPercent((1 + freshness) / 2);
    return cooked;
  }

  protected tags() {
    return ["cookable"];
  }
}
