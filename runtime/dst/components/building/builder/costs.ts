import type { Entity } from "../../../engine/entity.js";
import type { Ingredient } from "../recipe.js";

/** The most of either pool that penalties may take. */
const MAX_PENALTY = 0.75;

/** Whether the builder can pay one of `CHARACTER_INGREDIENT`, and how much of it there is. */
export function canPayCharacterCost(inst: Entity, { type, amount }: Ingredient): [boolean, number] {
  const { health, sanity } = inst.components;
  if (type === "decrease_health" && health) {
    const left = Math.ceil(health.currenthealth);
    return [left > amount, left];
  }
  if (type === "decrease_sanity" && sanity) {
    const left = Math.ceil(sanity.current);
    return [left >= amount, left];
  }
  const pool = { half_health: health, half_sanity: sanity }[type];
  if (!pool) return [false, 0];
  const penalty = pool.GetPenaltyPercent();
  return [penalty + amount <= MAX_PENALTY, 1 - penalty];
}

/** A cost in maximum sanity is not taken here: the product imposes it for as long as it lasts. */
export function payCharacterCost(inst: Entity, { type, amount }: Ingredient): void {
  const { health, sanity } = inst.components;
  if (type === "decrease_health") {
    inst.PushEvent("consumehealthcost");
    health?.DoDelta(-amount, false, "builder", true, undefined, true);
  } else if (type === "half_health") {
    health?.DeltaPenalty(amount);
  } else if (type === "decrease_sanity") {
    sanity?.DoDelta(-amount);
  }
}
