import type { Entity } from "../../engine/entity.js";
import { TagFactors } from "./tag-factors.js";

declare module "../../../world/entity.js" {
  interface Components {
    damagetyperesist?: DamageTypeResist;
  }
}

/** Scales the damage taken from attackers or weapons with certain tags. */
export class DamageTypeResist extends TagFactors {
  AddResist(tag: string, source?: unknown, factor?: number, key?: unknown): void {
    this.add(tag, source, factor, key);
  }

  RemoveResist(tag: string, source?: unknown, key?: unknown): void {
    this.remove(tag, source, key);
  }

  GetResist(attacker?: Entity, weapon?: Entity): number {
    return this.product((tag) => attacker?.HasTag(tag) || weapon?.HasTag(tag));
  }
}
