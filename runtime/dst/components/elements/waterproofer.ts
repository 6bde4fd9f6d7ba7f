import type { Entity } from "../../engine/entity.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    waterproofer?: Waterproofer;
  }
}

/** Worn, it keeps off a share of the rain. The item itself stays dry. */
export class Waterproofer extends TaggedComponent {
  effectiveness = 1;

  constructor(inst: Entity) {
    super(inst);
    this.retag();
    inst.components.inventoryitem?.EnableMoisture(false);
  }

  SetEffectiveness(value: number): void {
    this.effectiveness = value;
  }

  GetEffectiveness(): number {
    return this.effectiveness;
  }

  override OnRemoveFromEntity(): void {
    super.OnRemoveFromEntity();
    this.inst.components.inventoryitem?.EnableMoisture(true);
  }

  protected tags() {
    return ["waterproofer"];
  }
}
