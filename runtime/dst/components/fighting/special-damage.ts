import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";

/** Amounts by type. Nothing left is nil, never an empty table. */
export type SpecialDamage = Record<string, number>;

interface DamageType {
  GetDamage?: (inst: Entity) => number | undefined;
  GetDefense?: (inst: Entity) => number | undefined;
}

const PLANAR: DamageType = {
  GetDamage: (inst) => inst.components.planardamage?.GetDamage(),
  GetDefense: (inst) => inst.components.planardefense?.GetDefense(),
};

/** Planar damage, and the types that mods define in `components/spdamageutil`. */
function damageTypes(world: World): [string, DamageType][] {
  return Object.entries({ planar: PLANAR, ...(world.globals.SPDAMAGE_TYPES as object | undefined) });
}

export function specialDefense(inst: Entity, type: string): number {
  return (
    damageTypes(inst.world)
      .find(([name]) => name === type)?.[1]
      .GetDefense?.(inst) || 0
  );
}

/** Adds what the entity itself deals. */
export function collectSpecial(inst: Entity, into?: SpecialDamage): SpecialDamage | undefined {
  let special = into;
  for (const [name, type] of damageTypes(inst.world)) {
    const amount = type.GetDamage?.(inst) || 0;
    if (amount <= 0) continue;
    special ??= {};
    special[name] = (special[name] ?? 0) + amount;
  }
  return special;
}

/** Changes each amount in place, and drops those that come to nothing. */
export function adjustSpecial(
  special: SpecialDamage | undefined,
  adjust: (amount: number, type: string) => number,
): SpecialDamage | undefined {
  if (!special) return undefined;
  for (const [type, amount] of Object.entries(special)) {
    const left = adjust(amount, type);
    if (left > 0) special[type] = left;
    else delete special[type];
  }
  return Object.keys(special).length > 0 ? special : undefined;
}

export function scaleSpecial(special: SpecialDamage | undefined, factor: number): SpecialDamage | undefined {
  return adjustSpecial(special, (amount) => amount * factor);
}

export function totalSpecial(special: SpecialDamage | undefined): number {
  return Object.values(special ?? {}).reduce((sum, amount) => sum + amount, 0);
}
