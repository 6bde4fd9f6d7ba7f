import { declareClass } from "../../../declarations/declare.js";
import type { Entity } from "../../engine/entity.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../engine/entity.js" {
  interface Components {
    waterproofer?: Waterproofer;
  }
}

/** Worn, it keeps off a share of the rain. The item itself stays dry. */
export class Waterproofer extends TaggedComponent {
  static override readonly api = declareClass<Waterproofer>({
    name: "Waterproofer",
    doc: "Worn, it keeps off a share of the rain. The item itself stays dry.",
    module: "components/waterproofer",
    construct: "(inst: EntityScript)",
    fields: { effectiveness: "number" },
    methods: { SetEffectiveness: "(value: number)", GetEffectiveness: "(): number" },
  });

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
