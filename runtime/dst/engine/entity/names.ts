import type { Entity } from "../entity.js";
import type { World } from "../world.js";

export const MISSING_NAME = "MISSING NAME";

export function nameOfPrefab(world: World, prefab: string): string | undefined {
  const strings = world.globals.STRINGS as { NAMES?: Record<string, unknown> } | undefined;
  const name = strings?.NAMES?.[prefab.toUpperCase()];
  return typeof name === "string" ? name : undefined;
}

export function adjectiveOf(inst: Entity): string | undefined {
  for (const [, component] of inst.listComponents()) {
    const adjective = (component as { GetAdjective?(): string | undefined }).GetAdjective?.();
    if (adjective) return adjective;
  }
  return undefined;
}
