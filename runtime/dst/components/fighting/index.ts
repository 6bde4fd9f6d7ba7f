import { Armor } from "./armor.js";
import { Combat } from "./combat.js";
import { CombatReplica } from "./combat_replica.js";
import { ComplexProjectile } from "./complexprojectile.js";
import { DamageTypeBonus } from "./damagetypebonus.js";
import { DamageTypeResist } from "./damagetyperesist.js";
import { Explosive } from "./explosive.js";
import { Health } from "./health.js";
import { HealthReplica } from "./health_replica.js";
import { Mine } from "./mine.js";
import { ParryWeapon } from "./parryweapon.js";
import { PlanarDamage } from "./planardamage.js";
import { PlanarDefense } from "./planardefense.js";
import { PlanarEntity } from "./planarentity.js";
import { Projectile } from "./projectile.js";
import { SetBonus } from "./setbonus.js";
import { Weapon } from "./weapon.js";

export const FIGHTING_COMPONENTS = {
  armor: Armor,
  combat: Combat,
  combat_replica: CombatReplica,
  complexprojectile: ComplexProjectile,
  damagetypebonus: DamageTypeBonus,
  damagetyperesist: DamageTypeResist,
  explosive: Explosive,
  health: Health,
  health_replica: HealthReplica,
  mine: Mine,
  parryweapon: ParryWeapon,
  planardamage: PlanarDamage,
  planardefense: PlanarDefense,
  planarentity: PlanarEntity,
  projectile: Projectile,
  setbonus: SetBonus,
  weapon: Weapon,
};
