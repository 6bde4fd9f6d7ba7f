import { truthy } from "../../../../declarations/callbacks.js";
import type { Entity } from "../../../engine/entity.js";
import { multipliers } from "../../support/source-modifier-list.js";
import { tuning } from "../../support/tuning.js";
import { bystander, numberOr } from "../fighting.js";
import { collectSpecial, type SpecialDamage, scaleSpecial } from "../special-damage.js";
import { CombatReadiness } from "./readiness.js";

export const dealingFields = {
  defaultdamage: "number // Unarmed.",
  damagemultiplier: "number?",
  externaldamagemultipliers: "SourceModifierList",
  damagebonus: "number? // Added after every multiplier.",
  playerdamagepercent: "number? // Unarmed, against players.",
  pvp_damagemod: "number?",
  customdamagemultfn: "function? // Gets the entity, target, weapon, multiplier and mount.",
  customspdamagemultfn: "function? // The same, for special damage.",
  bonusdamagefn: "function? // Gets the entity, victim, damage and weapon; gives damage that skips armor.",
  onhitotherfn: "function?",
  areahitrange: "number?",
  areahitdamagepercent: "number?",
  areahitcheck: "function? // Gets each bystander and the entity.",
  areahitdisabled: "boolean?",
  lastdoattacktime: "number?",
};

export const dealingMethods = {
  SetDefaultDamage: "(damage: number)",
  CalcDamage: "(target: EntityScript, weapon?: EntityScript, multiplier?: number): number, table?",
  DoAttack:
    "(target?: EntityScript, weapon?: EntityScript, projectile?: EntityScript, stimuli?: any, instancemult?: number) // Ignores the cooldown.",
  SetAreaDamage: "(range?: number, percent?: number, check?: function)",
  EnableAreaDamage: "(enable?: boolean)",
  DoAreaAttack:
    "(centre: EntityScript, range: number, weapon?: EntityScript, check?: function, stimuli?: any, excludetags?: string[]): number // How many it hit.",
};

type Factor = (inst: Entity, target: Entity, weapon?: Entity, multiplier?: number, mount?: Entity) => unknown;
type AreaCheck = (other: Entity, inst: Entity) => unknown;

const OUT_OF_AREA = ["INLIMBO", "notarget", "noattack", "flight", "invisible", "playerghost"];

/** The damage that it deals. */
export abstract class CombatDealing extends CombatReadiness {
  defaultdamage = 0;
  damagemultiplier?: number;
  externaldamagemultipliers = multipliers(this.inst);
  damagebonus?: number;
  playerdamagepercent?: number;
  pvp_damagemod?: number;
  customdamagemultfn?: Factor;
  customspdamagemultfn?: Factor;
  bonusdamagefn?: (inst: Entity, victim: Entity, damage: number, weapon?: Entity) => unknown;
  onhitotherfn?: (inst: Entity, victim: Entity, ...details: unknown[]) => void;
  areahitrange?: number;
  areahitdamagepercent?: number;
  areahitcheck?: AreaCheck;
  areahitdisabled?: boolean;
  lastdoattacktime?: number;

  SetDefaultDamage(damage: number): void {
    this.defaultdamage = damage;
  }

  SetAreaDamage(range?: number, percent = 1, check?: AreaCheck): void {
    this.areahitrange = range;
    this.areahitdamagepercent = range === undefined ? undefined : percent;
    this.areahitcheck = check;
  }

  EnableAreaDamage(enable?: boolean): void {
    this.areahitdisabled = enable === false;
  }

  CalcDamage(target: Entity, weapon?: Entity, multiplier?: number): [number, SpecialDamage | undefined] {
    if (target.HasTag("alwaysblock")) return [0, undefined];
    const { inst } = this;
    const { rider } = inst.components;
    const mount = !weapon && rider?.IsRiding() ? rider.GetMount() : undefined;
    const striker = mount?.components.combat ?? this;
    const [armed = 0, weaponSpecial] = weapon?.components.weapon?.GetDamage(inst, target) ?? [];
    const saddleBonus = mount && bystander(rider?.GetSaddle(), "saddler")?.GetBonusDamage(target);
    const base = weapon ? armed : striker.defaultdamage + (saddleBonus ?? 0);

    const isPlayer = target.HasTag("player");
    const pvp = isPlayer && inst.HasTag("player") ? (this.pvp_damagemod ?? 1) : 1;
    const typeBonus = striker.inst.components.damagetypebonus?.GetBonus(target) ?? 1;
    const custom = (fn?: Factor) => numberOr(fn?.(inst, target, weapon, multiplier, mount), 1);
    const damage =
      base *
      (striker.damagemultiplier ?? 1) *
      striker.externaldamagemultipliers.Get() *
      typeBonus *
      (multiplier ?? 1) *
      (isPlayer && !weapon ? (this.playerdamagepercent ?? 1) : 1) *
      pvp *
      custom(this.customdamagemultfn);
    const special = collectSpecial(striker.inst, weaponSpecial);
    return [
      damage + (striker.damagebonus ?? 0),
      special && scaleSpecial(special, typeBonus * pvp * custom(this.customspdamagemultfn)),
    ];
  }

  DoAttack(
    target = this.target,
    weapon = this.GetWeapon(),
    projectile?: Entity,
    givenStimuli?: unknown,
    instancemult = 1,
  ): void {
    const { inst } = this;
    const stimuli = givenStimuli ?? this.stimuliFor(target, weapon);
    if (!target || !this.CanHitTarget(target, weapon)) {
      inst.PushEvent("onmissother", { target, weapon });
      return;
    }
    inst.PushEvent("onattackother", { target, weapon, projectile, stimuli });
    if (weapon && !projectile && this.launch(weapon, target)) return;

    if (target.components.combat) {
      const isElectric = stimuli === "electric" || weapon?.components.weapon?.stimuli === "electric";
      const [damage, special] = this.CalcDamage(target, weapon, isElectric ? shock(target, weapon) : 1);
      target.components.combat?.GetAttacked(inst, damage * instancemult, weapon, stimuli, special);
    }
    weapon?.components.weapon?.OnAttack(inst, target, projectile);
    if (this.areahitrange !== undefined && !this.areahitdisabled)
      this.DoAreaAttack(target, this.areahitrange, weapon, this.areahitcheck, stimuli, OUT_OF_AREA);
    this.lastdoattacktime = this.world.clock.time;
  }

  DoAreaAttack(
    centre: Entity,
    range: number,
    weapon?: Entity,
    check?: AreaCheck,
    stimuli?: unknown,
    excludetags?: string[],
  ): number {
    const { inst } = this;
    let hits = 0;
    for (const target of this.world.sim.FindEntities(
      ...centre.GetPosition().Get(),
      range,
      ["_combat"],
      excludetags,
    )) {
      if (target === centre || !this.IsValidTarget(target) || (check && !truthy(check(target, inst))))
        continue;
      inst.PushEvent("onareaattackother", { target, weapon, stimuli });
      const [damage, special] = this.CalcDamage(target, weapon, this.areahitdamagepercent);
      target.components.combat?.GetAttacked(inst, damage, weapon, stimuli, special);
      hits++;
    }
    return hits;
  }

  private stimuliFor(target: Entity | undefined, item: Entity | undefined): unknown {
    const weapon = item?.components.weapon;
    const chosen = weapon?.overridestimulifn?.(weapon.inst, this.inst, target);
    if (truthy(chosen)) return chosen;
    return weapon?.stimuli === "electric" || bystander(this.inst, "electricattacks") ? "electric" : undefined;
  }

  /** Whether the weapon strikes from afar, in which case the impact makes the attack again. */
  private launch(item: Entity, target: Entity): boolean {
    const { inst } = this;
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
}

/** The multiplier of an electric attack. */
function shock(target: Entity, item: Entity | undefined): number {
  if (target.HasTag("electricdamageimmune") || target.components.inventory?.IsInsulated()) return 1;
  const weapon = item?.components.weapon;
  const dry = weapon?.electric_damage_mult ?? tuning(target.world, "ELECTRIC_DAMAGE_MULT");
  const wet = weapon?.electric_wet_damage_mult ?? tuning(target.world, "ELECTRIC_WET_DAMAGE_MULT");
  return dry + wet * (bystander(target, "moisture")?.GetMoisturePercent() ?? Number(target.GetIsWet()));
}
