import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { SpecialDamage } from "./special-damage.js";

declare module "../../../world/entity.js" {
  interface Components {
    planarentity?: PlanarEntity;
  }
}

/** A creature that shrugs off more of a regular hit the harder it is. */
export class PlanarEntity extends Component {
  AbsorbDamage(
    damage: number,
    _attacker?: Entity,
    _weapon?: Entity,
    special?: SpecialDamage,
  ): [number, SpecialDamage | undefined] {
    return [4 * (Math.sqrt(4 * damage + 64) - 8), special];
  }
}
