import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";

/** A component that may be native, a mod's or absent, seen through only the members that the caller needs. */
export function componentOf<Shape>(inst: Entity | undefined, name: string): Shape | undefined {
  return inst?.components[name] as Shape | undefined;
}

export function isDead(inst: Entity | undefined): boolean {
  return Boolean(inst?.components.health?.IsDead());
}

export function hasStateTag(inst: Entity, tag: string): boolean {
  return Boolean(inst.sg?.HasStateTag?.(tag));
}

/** A table that scripts keep in a global, such as `STRINGS`. A world without scripts has none. */
export function scriptGlobal<Shape>(world: World, name: string): Shape | undefined {
  return world.globals[name] as Shape | undefined;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Replaces the tag that follows a watched field. Returns the new one. */
export function swapTag(inst: Entity, old: string | undefined, next: string | undefined): string | undefined {
  if (old !== undefined && old !== next) inst.RemoveTag(old);
  if (next !== undefined) inst.AddTag(next);
  return next;
}
