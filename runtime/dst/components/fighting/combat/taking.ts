import type { Entity } from "../../../engine/entity.js";
import { multipliers } from "../../support/source-modifier-list.js";
import { numberOr } from "../fighting.js";
import type { Health } from "../health.js";
import { adjustSpecial, type SpecialDamage, specialDefense, totalSpecial } from "../special-damage.js";
import { CombatDealing } from "./dealing.js";

export const takingFields = {
  externaldamagetakenmultipliers: "SourceModifierList // Applied after armor.",
  redirectdamagefn: "function? // Gets the entity and `GetAttacked`'s arguments; may name who takes the hit.",
  onhitfn: "function? // Gets the entity, attacker, damage and special damage.",
  onkilledbyother: "function? // Gets the entity and the attacker.",
  lastattacker: "EntityScript?",
  lastwasattackedtime: "number",
  hiteffectsymbol: "any",
  hurtsound: "string?",
  noimpactsound: "boolean?",
  playerstunlock: "number?",
};

export const takingMethods = {
  GetAttacked:
    "(attacker?: EntityScript, damage?: number, weapon?: EntityScript, stimuli?: any, spdamage?: table): boolean // False if it was blocked.",
  GetLastAttackedTime: "(): number",
  SetOnHit: "(fn?: function)",
  SetHurtSound: "(sound?: string)",
  SetPlayerStunlock: "(stunlock?: number)",
};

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

/** The damage that it takes. */
export abstract class CombatTaking extends CombatDealing {
  externaldamagetakenmultipliers = multipliers(this.inst);
  redirectdamagefn?: (
    inst: Entity,
    ...hit: Parameters<CombatTaking["GetAttacked"]>
  ) => Entity | false | undefined;
  onhitfn?: (inst: Entity, attacker?: Entity, damage?: number, spdamage?: SpecialDamage) => void;
  onkilledbyother?: (inst: Entity, attacker?: Entity) => void;
  lastattacker?: Entity;
  lastwasattackedtime = 0;
  hiteffectsymbol: unknown = "marker";
  hurtsound?: string;
  noimpactsound?: boolean;
  playerstunlock?: number;

  GetLastAttackedTime(): number {
    return this.lastwasattackedtime;
  }

  SetOnHit(fn?: CombatTaking["onhitfn"]): void {
    this.onhitfn = fn;
  }

  SetHurtSound(sound?: string): void {
    this.hurtsound = sound;
  }

  SetPlayerStunlock(stunlock?: number): void {
    this.playerstunlock = stunlock;
  }

  GetAttacked(
    attacker?: Entity,
    damage?: number,
    weapon?: Entity,
    stimuli?: unknown,
    spdamage?: SpecialDamage,
  ): boolean {
    const { inst } = this;
    const { health } = inst.components;
    if (health?.IsDead()) return true;
    this.lastwasattackedtime = this.world.clock.time;
    const redirected =
      this.redirectdamagefn?.(inst, attacker, damage, weapon, stimuli, spdamage) || undefined;
    this.lastattacker = attacker;

    const hit: Hit = { attacker, weapon, stimuli, damage, spdamage, damageresolved: 0, redirected };
    redirected?.components.combat?.GetAttacked(attacker, damage, weapon, stimuli, spdamage);
    const landed =
      !health || damage === undefined || redirected !== undefined || this.suffer(hit, damage, health);
    if (landed) this.announce(hit, damage);
    else inst.PushEvent("blocked", { attacker });
    if (!this.target || this.target === attacker) this.lastwasattackedbytargettime = this.lastwasattackedtime;
    return landed;
  }

  /** False if the hit is blocked, by which time armor has already worn. */
  private suffer(hit: Hit, raw: number, health: Health): boolean {
    const { inst } = this;
    const { attacker, weapon } = hit;
    const { inventory, damagetyperesist, planarentity } = inst.components;
    let [damage, special] = inventory?.ApplyDamage(raw, attacker, weapon, hit.spdamage) ?? [
      raw,
      hit.spdamage,
    ];
    const resist = damagetyperesist?.GetResist(attacker, weapon) ?? 1;
    damage = damage * resist * this.externaldamagetakenmultipliers.Get();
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
      this.onkilledbyother?.(inst, attacker);
    }
    return true;
  }

  private announce(hit: Hit, original_damage: number | undefined): void {
    const { inst, hurtsound, noimpactsound } = this;
    const { attacker, damage, damageresolved, weapon, stimuli, spdamage, redirected } = hit;
    if (hurtsound && !redirected && !inst.IsInLimbo()) inst.SoundEmitter?.PlaySound(hurtsound);
    inst.PushEvent("attacked", { ...hit, original_damage, noimpactsound });
    this.onhitfn?.(inst, attacker, damage, spdamage);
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
    const { combat } = attacker.components;
    combat?.onhitotherfn?.(attacker, inst, damage, stimuli, weapon, damageresolved, spdamage, redirected);
  }
}
