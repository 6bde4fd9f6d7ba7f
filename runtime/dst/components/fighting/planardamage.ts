import { declareClass } from "../../../declarations/declare.js";
import { PlanarFigure } from "./planar-figure.js";

declare module "../../engine/entity.js" {
  interface Components {
    planardamage?: PlanarDamage;
  }
}

/** Damage that ordinary armor does not absorb. */
export class PlanarDamage extends PlanarFigure {
  static override readonly api = declareClass<PlanarDamage>({
    name: "PlanarDamage",
    doc: "Damage that ordinary armor does not absorb.",
    module: "components/planardamage",
    construct: "(inst: EntityScript)",
    fields: { basedamage: "number" },
    methods: { SetBaseDamage: "(damage: number)", GetBaseDamage: "(): number", GetDamage: "(): number" },
  });

  basedamage = 0;

  SetBaseDamage(damage: number): void {
    this.basedamage = damage;
  }

  GetBaseDamage(): number {
    return this.basedamage;
  }

  GetDamage(): number {
    return this.modified(this.basedamage);
  }

  override GetDebugString(): string {
    return `Damage=${this.breakdown(this.basedamage)}`;
  }
}
