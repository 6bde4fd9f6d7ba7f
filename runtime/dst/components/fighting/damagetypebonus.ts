import type { Entity } from "../../engine/entity.js";
import { TagFactors } from "./tag-factors.js";

declare module "../../../world/entity.js" {
  interface Components {
    damagetypebonus?: DamageTypeBonus;
  }
}

/** Scales the damage dealt to targets with certain tags. */
export class DamageTypeBonus extends TagFactors {
  AddBonus(tag: string, source?: unknown, factor?: number, key?: unknown): void {
    this.add(tag, source, factor, key);
  }

  RemoveBonus(tag: string, source?: unknown, key?: unknown): void {
    this.remove(tag, source, key);
  }

  GetBonus(target?: Entity): number {
    return this.product((tag) => target?.HasTag(tag));
  }
}
