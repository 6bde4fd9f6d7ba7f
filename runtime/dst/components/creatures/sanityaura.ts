import type { Entity } from "../../engine/entity.js";
import { numberOr } from "../fighting/fighting.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    sanityaura?: SanityAura;
  }
}

/** Sanity gained or lost each second nearby, falling off with the square of the distance. */
export class SanityAura extends TaggedComponent {
  aura = 0;
  max_distsq?: number;
  aurafn?: Callback<[observer: Entity]>;
  fallofffn?: Callback<[observer: Entity, distanceSq: number]>;

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  GetBaseAura(observer: Entity): number {
    return this.aurafn ? numberOr(this.aurafn(this.inst, observer), 0) : this.aura;
  }

  GetAura(observer: Entity): number {
    const distanceSq = observer.GetDistanceSqToInst(this.inst);
    if (distanceSq > (this.max_distsq ?? 100)) return 0;
    return (
      this.GetBaseAura(observer) /
      numberOr(this.fallofffn?.(this.inst, observer, distanceSq), Math.max(1, distanceSq))
    );
  }

  protected tags() {
    return ["sanityaura"];
  }
}
