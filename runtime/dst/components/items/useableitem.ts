import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    useableitem?: UseableItem;
  }
}

/** Worn or held, it can be put to use until it is stopped. */
export class UseableItem extends TaggedComponent {
  declare inuse: boolean;
  onusefn?: Callback;
  onstopusefn?: Callback;

  static {
    TaggedComponent.watch(UseableItem, "inuse");
  }

  constructor(inst: Entity) {
    super(inst);
    this.inuse = false;
  }

  SetOnUseFn(fn?: UseableItem["onusefn"]): void {
    this.onusefn = fn;
  }

  SetOnStopUseFn(fn?: UseableItem["onstopusefn"]): void {
    this.onstopusefn = fn;
  }

  CanInteract(): boolean {
    return !this.inuse && Boolean(this.inst.components.equippable?.IsEquipped());
  }

  StartUsingItem(): boolean {
    this.inuse = true;
    if (this.onusefn?.(this.inst) === false) this.inuse = false;
    return this.inuse;
  }

  StopUsingItem(): void {
    this.inuse = false;
    this.onstopusefn?.(this.inst);
  }

  protected tags() {
    return [this.inuse && "inuse"];
  }
}
