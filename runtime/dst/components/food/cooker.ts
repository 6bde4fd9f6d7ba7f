import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    cooker?: Cooker;
  }
}

/** Cooks one cookable at a time. */
export class Cooker extends TaggedComponent {
  oncookfn?: Callback<[product: Entity | undefined, chef?: Entity]>;

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  CanCook(item?: Entity, chef?: Entity): boolean {
    const { inst } = this;
    const isSafe = !inst.HasTag("dangerouscooker") || Boolean(chef?.HasTag("expertchef"));
    return isSafe && !inst.HasTag("fueldepleted") && item?.components.cookable !== undefined;
  }

  CookItem(item: Entity, chef?: Entity): Entity | undefined {
    if (!this.CanCook(item, chef)) return undefined;
    const product = item.components.cookable?.Cook(this.inst, chef);
    this.oncookfn?.(this.inst, product, chef);
    item.Remove();
    return product;
  }

  protected tags() {
    return ["cooker"];
  }
}
