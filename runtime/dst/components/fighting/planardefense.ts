import { PlanarFigure } from "./planar-figure.js";

declare module "../../../world/entity.js" {
  interface Components {
    planardefense?: PlanarDefense;
  }
}

/** A flat cut in the planar damage of each hit. */
export class PlanarDefense extends PlanarFigure {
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
