import { PlanarFigure } from "./planar-figure.js";

declare module "../../../world/entity.js" {
  interface Components {
    planardamage?: PlanarDamage;
  }
}

/** Damage that ordinary armor does not absorb. */
export class PlanarDamage extends PlanarFigure {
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
