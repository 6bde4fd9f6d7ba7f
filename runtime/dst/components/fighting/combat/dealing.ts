import { truthy } from "../../../../declarations/callbacks.js";
import type { Entity } from "../../../engine/entity.js";
import { tuning } from "../../support/tuning.js";
import type { Combat } from "../combat.js";
import { numberOr, optionalComponent } from "../fighting.js";
import { collectSpecial, type SpecialDamage, scaleSpecial } from "../special-damage.js";

export type Factor = (
  inst: Entity,
  target: Entity,
  weapon?: Entity,
  multiplier?: number,
  mount?: Entity,
) => unknown;
export type AreaCheck = (other: Entity, inst: Entity) => unknown;

const OUT_OF_AREA = ["INLIMBO", "notarget", "noattack", "flight", "invisible", "playerghost"];

export function damageAgainst(
  combat: Combat,
  target: Entity,
  weapon?: Entity,
  multiplier?: number,
): [number, SpecialDamage | undefined] {
  if (target.HasTag("alwaysblock")) return [0, undefined];
  const { inst } = combat;
  const { rider } = inst.components;
  const mount = !weapon && rider?.IsRiding() ? rider.GetMount() : undefined;
  const striker = mount?.components.combat ?? combat;
  const [armed = 0, weaponSpecial] = weapon?.components.weapon?.GetDamage(inst, target) ?? [];
  const saddleBonus = mount && optionalComponent(rider?.GetSaddle(), "saddler")?.GetBonusDamage(target);
  const base = weapon ? armed : striker.defaultdamage + (saddleBonus ?? 0);

  const isPlayer = target.HasTag("player");
  const pvp = isPlayer && inst.HasTag("player") ? (combat.pvp_damagemod ?? 1) : 1;
  const typeBonus = striker.inst.components.damagetypebonus?.GetBonus(target) ?? 1;
  const custom = (fn?: Factor) => numberOr(fn?.(inst, target, weapon, multiplier, mount), 1);
  const damage =
    base *
    (striker.damagemultiplier ?? 1) *
    striker.externaldamagemultipliers.Get() *
    typeBonus *
    (multiplier ?? 1) *
    (isPlayer && !weapon ? (combat.playerdamagepercent ?? 1) : 1) *
    pvp *
    custom(combat.customdamagemultfn);
  const special = collectSpecial(striker.inst, weaponSpecial);
  return [
    damage + (striker.damagebonus ?? 0),
    special && scaleSpecial(special, typeBonus * pvp * custom(combat.customspdamagemultfn)),
  ];
}

export function attack(
  combat: Combat,
  target: Entity | undefined,
  weapon: Entity | undefined,
  projectile: Entity | undefined,
  givenStimuli: unknown,
  instancemult: number,
): void {
  const { inst } = combat;
  const stimuli = givenStimuli ?? stimuliFor(combat, target, weapon);
  if (!target || !combat.CanHitTarget(target, weapon)) {
    inst.PushEvent("onmissother", { target, weapon });
    return;
  }
  inst.PushEvent("onattackother", { target, weapon, projectile, stimuli });
  if (weapon && !projectile && launch(combat, weapon, target)) return;

  if (target.components.combat) {
    const isElectric = stimuli === "electric" || weapon?.components.weapon?.stimuli === "electric";
    const [damage, special] = combat.CalcDamage(target, weapon, isElectric ? shock(target, weapon) : 1);
    target.components.combat?.GetAttacked(inst, damage * instancemult, weapon, stimuli, special);
  }
  weapon?.components.weapon?.OnAttack(inst, target, projectile);
  if (combat.areahitrange !== undefined && !combat.areahitdisabled)
    combat.DoAreaAttack(target, combat.areahitrange, weapon, combat.areahitcheck, stimuli, OUT_OF_AREA);
  combat.lastdoattacktime = combat.world.clock.time;
}

export function attackArea(
  combat: Combat,
  centre: Entity,
  range: number,
  weapon?: Entity,
  check?: AreaCheck,
  stimuli?: unknown,
  excludetags?: string[],
): number {
  const { inst } = combat;
  let hits = 0;
  for (const target of combat.world.sim.FindEntities(
    ...centre.GetPosition().Get(),
    range,
    ["_combat"],
    excludetags,
  )) {
    if (target === centre || !combat.IsValidTarget(target) || (check && !truthy(check(target, inst))))
      continue;
    inst.PushEvent("onareaattackother", { target, weapon, stimuli });
    const [damage, special] = combat.CalcDamage(target, weapon, combat.areahitdamagepercent);
    target.components.combat?.GetAttacked(inst, damage, weapon, stimuli, special);
    hits++;
  }
  return hits;
}

function stimuliFor(combat: Combat, target: Entity | undefined, item: Entity | undefined): unknown {
  const weapon = item?.components.weapon;
  const chosen = weapon?.overridestimulifn?.(weapon.inst, combat.inst, target);
  if (truthy(chosen)) return chosen;
  return weapon?.stimuli === "electric" || optionalComponent(combat.inst, "electricattacks")
    ? "electric"
    : undefined;
}

/** Whether the weapon strikes from afar, in which case the impact makes the attack again. */
function launch(combat: Combat, item: Entity, target: Entity): boolean {
  const { inst } = combat;
  const { projectile, complexprojectile, weapon } = item.components;
  if (projectile || (complexprojectile && !complexprojectile.ismeleeweapon)) {
    const thrown = inst.components.inventory?.DropItem(item, false)?.components;
    if (projectile) thrown?.projectile?.Throw(inst, target);
    else thrown?.complexprojectile?.Launch(target.GetPosition(), inst);
    return true;
  }
  if (!weapon?.CanRangedAttack()) return false;
  weapon.LaunchProjectile(inst, target);
  return true;
}

/** The multiplier of an electric attack. */
function shock(target: Entity, item: Entity | undefined): number {
  if (target.HasTag("electricdamageimmune") || target.components.inventory?.IsInsulated()) return 1;
  const weapon = item?.components.weapon;
  const dry = weapon?.electric_damage_mult ?? tuning(target.world, "ELECTRIC_DAMAGE_MULT");
  const wet = weapon?.electric_wet_damage_mult ?? tuning(target.world, "ELECTRIC_WET_DAMAGE_MULT");
  return (
    dry + wet * (optionalComponent(target, "moisture")?.GetMoisturePercent() ?? Number(target.GetIsWet()))
  );
}
