import { AOESpell } from "../../components/aoespell.js";
import { AOETargeting } from "../../components/aoetargeting.js";
import { Armor } from "../../components/armor.js";
import { Combat } from "../../components/combat.js";
import { CombatReplica } from "../../components/combat_replica.js";
import { ComplexProjectile } from "../../components/complexprojectile.js";
import { DamageTypeBonus } from "../../components/damagetypebonus.js";
import { DamageTypeResist } from "../../components/damagetyperesist.js";
import { FiniteUses } from "../../components/finiteuses.js";
import { ForgeRepair } from "../../components/forgerepair.js";
import { ForgeRepairable } from "../../components/forgerepairable.js";
import { Health } from "../../components/health.js";
import { HealthReplica } from "../../components/health_replica.js";
import { Mine } from "../../components/mine.js";
import { ParryWeapon } from "../../components/parryweapon.js";
import { PlanarDamage } from "../../components/planardamage.js";
import { PlanarDefense } from "../../components/planardefense.js";
import { PlanarEntity } from "../../components/planarentity.js";
import { Projectile } from "../../components/projectile.js";
import { Reticule } from "../../components/reticule.js";
import { SetBonus } from "../../components/setbonus.js";
import { SpellBook } from "../../components/spellbook.js";
import { Tool } from "../../components/tool.js";
import { Weapon } from "../../components/weapon.js";

export const FIGHTING_COMPONENTS = {
  aoespell: AOESpell,
  aoetargeting: AOETargeting,
  armor: Armor,
  combat: Combat,
  combat_replica: CombatReplica,
  complexprojectile: ComplexProjectile,
  damagetypebonus: DamageTypeBonus,
  damagetyperesist: DamageTypeResist,
  finiteuses: FiniteUses,
  forgerepair: ForgeRepair,
  forgerepairable: ForgeRepairable,
  health: Health,
  health_replica: HealthReplica,
  mine: Mine,
  parryweapon: ParryWeapon,
  planardamage: PlanarDamage,
  planardefense: PlanarDefense,
  planarentity: PlanarEntity,
  projectile: Projectile,
  reticule: Reticule,
  setbonus: SetBonus,
  spellbook: SpellBook,
  tool: Tool,
  weapon: Weapon,
};
