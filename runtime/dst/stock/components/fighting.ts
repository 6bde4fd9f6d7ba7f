import { Armor } from "../../components/fighting/armor.js";
import { Combat } from "../../components/fighting/combat.js";
import { CombatReplica } from "../../components/fighting/combat_replica.js";
import { ComplexProjectile } from "../../components/fighting/complexprojectile.js";
import { DamageTypeBonus } from "../../components/fighting/damagetypebonus.js";
import { DamageTypeResist } from "../../components/fighting/damagetyperesist.js";
import { Health } from "../../components/fighting/health.js";
import { HealthReplica } from "../../components/fighting/health_replica.js";
import { Mine } from "../../components/fighting/mine.js";
import { ParryWeapon } from "../../components/fighting/parryweapon.js";
import { PlanarDamage } from "../../components/fighting/planardamage.js";
import { PlanarDefense } from "../../components/fighting/planardefense.js";
import { PlanarEntity } from "../../components/fighting/planarentity.js";
import { Projectile } from "../../components/fighting/projectile.js";
import { SetBonus } from "../../components/fighting/setbonus.js";
import { Weapon } from "../../components/fighting/weapon.js";
import { AOESpell } from "../../components/magic/aoespell.js";
import { AOETargeting } from "../../components/magic/aoetargeting.js";
import { Reticule } from "../../components/magic/reticule.js";
import { SpellBook } from "../../components/magic/spellbook.js";
import { FiniteUses } from "../../components/tools/finiteuses.js";
import { ForgeRepair } from "../../components/tools/forgerepair.js";
import { ForgeRepairable } from "../../components/tools/forgerepairable.js";
import { Tool } from "../../components/tools/tool.js";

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
