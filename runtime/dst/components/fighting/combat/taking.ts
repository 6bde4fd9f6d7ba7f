import type { Entity } from "../../../engine/entity.js";
import type { Combat } from "../combat.js";
import { numberOr } from "../fighting.js";
import type { Health } from "../health.js";
import { adjustSpecial, type SpecialDamage, specialDefense, totalSpecial } from "../special-damage.js";

/** A hit on its way through the defences, each of which changes it. */
interface Hit {
  attacker?: Entity;
  weapon?: Entity;
  stimuli?: unknown;
  damage?: number;
  spdamage?: SpecialDamage;
  damageresolved: number;
  redirected?: Entity;
}

/** Takes a hit through the defences, and tells both sides. False if it was blocked. */
export function takeHit(
  combat: Combat,
  attacker?: Entity,
  damage?: number,
  weapon?: Entity,
  stimuli?: unknown,
  spdamage?: SpecialDamage,
): boolean {
  const { inst } = combat;
  const { health } = inst.components;
  if (health?.IsDead()) return true;
  combat.lastwasattackedtime = combat.world.clock.time;
  const redirected =
    combat.redirectdamagefn?.(inst, attacker, damage, weapon, stimuli, spdamage) || undefined;
  combat.lastattacker = attacker;

  const hit: Hit = { attacker, weapon, stimuli, damage, spdamage, damageresolved: 0, redirected };
  redirected?.components.combat?.GetAttacked(attacker, damage, weapon, stimuli, spdamage);
  const landed =
    !health || damage === undefined || redirected !== undefined || applyDamage(combat, hit, damage, health);
  if (landed) announce(combat, hit, damage);
  else inst.PushEvent("blocked", { attacker });
  if (!combat.target || combat.target === attacker)
    combat.lastwasattackedbytargettime = combat.lastwasattackedtime;
  return landed;
}

/** False if the hit is blocked, by which time armor has already worn. */
function applyDamage(combat: Combat, hit: Hit, raw: number, health: Health): boolean {
  const { inst } = combat;
  const { attacker, weapon } = hit;
  const { inventory, damagetyperesist, planarentity } = inst.components;
  let [damage, special] = inventory?.ApplyDamage(raw, attacker, weapon, hit.spdamage) ?? [raw, hit.spdamage];
  const resist = damagetyperesist?.GetResist(attacker, weapon) ?? 1;
  damage = damage * resist * combat.externaldamagetakenmultipliers.Get();
  if ((damage <= 0 && !special) || health.IsInvincible()) return false;

  if (damage > 0) {
    damage +=
      numberOr(attacker?.components.combat?.bonusdamagefn?.(attacker, inst, damage, weapon), 0) * resist;
    if (planarentity) [damage, special] = planarentity.AbsorbDamage(damage, attacker, weapon, special);
  }
  hit.spdamage = adjustSpecial(
    special,
    (amount, type) => Math.max(0, amount - specialDefense(inst, type)) * resist,
  );
  const total = damage + totalSpecial(hit.spdamage);
  hit.damage = total;

  const cause = attacker?.nameoverride ?? attacker?.prefab ?? "NIL";
  hit.damageresolved = 0 - (health.DoDelta(-total, undefined, cause, undefined, attacker) ?? -total);
  if (health.IsDead()) {
    attacker?.PushEvent("killed", { victim: inst, attacker });
    combat.onkilledbyother?.(inst, attacker);
  }
  return true;
}

function announce(combat: Combat, hit: Hit, original_damage: number | undefined): void {
  const { inst, hurtsound, noimpactsound } = combat;
  const { attacker, damage, damageresolved, weapon, stimuli, spdamage, redirected } = hit;
  if (hurtsound && !redirected && !inst.IsInLimbo()) inst.SoundEmitter?.PlaySound(hurtsound);
  inst.PushEvent("attacked", { ...hit, original_damage, noimpactsound });
  combat.onhitfn?.(inst, attacker, damage, spdamage);
  if (!attacker) return;
  attacker.PushEvent("onhitother", {
    target: inst,
    damage,
    damageresolved,
    stimuli,
    spdamage,
    weapon,
    redirected,
  });
  const striker = attacker.components.combat;
  striker?.onhitotherfn?.(attacker, inst, damage, stimuli, weapon, damageresolved, spdamage, redirected);
}
