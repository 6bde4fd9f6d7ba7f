import type { Entity } from "../../engine/entity.js";
import type { Armor } from "./armor.js";
import { adjustSpecial, type SpecialDamage, specialDefense } from "./special-damage.js";

/** What each piece loses to one hit, so that it is told only once. */
type Wear = Map<Armor, number>;

/** Takes a hit on the equipped items. Returns what is left of both kinds of damage. */
export function absorbWithEquipment(
  equipped: Entity[],
  damage: number,
  attacker?: Entity,
  weapon?: Entity,
  special?: SpecialDamage,
): [number, SpecialDamage | undefined] {
  let resist = 1;
  for (const item of equipped) resist *= item.components.damagetyperesist?.GetResist(attacker, weapon) ?? 1;
  const wear: Wear = new Map();
  const left = absorbRegular(equipped, damage * resist, wear, attacker, weapon);
  const specialLeft = adjustSpecial(special, (amount, type) => defend(equipped, amount * resist, type, wear));
  for (const [armor, loss] of wear) armor.TakeDamage(loss);
  return [left, specialLeft];
}

/** The best piece sets how much is absorbed, and all share the wear by their percentages. */
function absorbRegular(equipped: Entity[], damage: number, wear: Wear, attacker?: Entity, weapon?: Entity) {
  const shares = new Map<Armor, number>();
  let best = 0;
  let total = 0;
  for (const { components } of equipped) {
    const share = components.armor?.GetAbsorption(attacker, weapon);
    if (!components.armor || share === undefined) continue;
    shares.set(components.armor, share);
    best = Math.max(best, share);
    total += share;
  }
  const absorbed = damage * best;
  if (total > 0) {
    for (const [armor, share] of shares) {
      wear.set(armor, (absorbed * share) / total + armor.GetBonusDamage(attacker, weapon));
    }
  }
  return damage - absorbed;
}

/** Going from the weakest piece up passes on whatever one cannot take of its even share. */
function defend(equipped: Entity[], amount: number, type: string, wear: Wear): number {
  const defenders = equipped
    .map((item) => ({ armor: item.components.armor, defense: specialDefense(item, type) }))
    .filter(({ defense }) => defense > 0)
    .sort((a, b) => a.defense - b.defense);
  let left = amount;
  defenders.forEach(({ armor, defense }, index) => {
    const share = Math.min(defense, left / (defenders.length - index));
    left -= share;
    if (armor && share > 0) wear.set(armor, (wear.get(armor) ?? 0) + share);
  });
  return left;
}
