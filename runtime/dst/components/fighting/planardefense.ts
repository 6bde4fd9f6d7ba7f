import { declareClass } from "../../../declarations/declare.js";
import { PlanarFigure } from "./planar-figure.js";

declare module "../../engine/entity.js" {
  interface Components {
    planardefense?: PlanarDefense;
  }
}

/** A flat cut in the planar damage of each hit. */
export class PlanarDefense extends PlanarFigure {
  static override readonly api = declareClass<PlanarDefense>({
    name: "PlanarDefense",
    doc: "A flat cut in the planar damage of each hit.",
    module: "components/planardefense",
    construct: "(inst: EntityScript)",
    fields: { basedefense: "number" },
    methods: { SetBaseDefense: "(defense: number)", GetBaseDefense: "(): number", GetDefense: "(): number" },
  });

  basedefense = 0;

  SetBaseDefense(defense: number): void {
    this.basedefense = defense;
  }

  GetBaseDefense(): number {
    return this.basedefense;
  }

  GetDefense(): number {
    return this.modified(this.basedefense);
  }

  override GetDebugString(): string {
    return `Defense=${this.breakdown(this.basedefense)}`;
  }
}
