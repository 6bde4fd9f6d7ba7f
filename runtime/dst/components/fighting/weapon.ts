import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { findAction } from "../support/actions.js";
import { multipliers } from "../support/source-modifier-list.js";
import { numberOr } from "./fighting.js";
import { collectSpecial, type SpecialDamage, scaleSpecial } from "./special-damage.js";

declare module "../../../world/entity.js" {
  interface Components {
    weapon?: Weapon;
  }
}

type AttackCallback<Result = void> = (inst: Entity, attacker?: Entity, target?: Entity) => Result;

/** What an item does in an attack. Its callbacks get the item, the attacker and the target. */
export class Weapon extends Component {
  /** A number, or a callback that gives one. @lua any */
  damage: number | AttackCallback<number | undefined> | undefined = 10;
  /** Added to the wielder's. */
  hitrange?: number;
  onattack?: AttackCallback;
  onprojectilelaunch?: AttackCallback;
  /** Also gets the projectile. */
  onprojectilelaunched?: (inst: Entity, attacker: Entity, target: Entity, projectile: Entity) => void;
  /** A prefab. */
  projectile?: string;
  /** How far toward the target a projectile starts. */
  projectile_offset?: number;
  stimuli?: unknown;
  overridestimulifn?: AttackCallback<unknown>;
  electric_damage_mult?: number;
  /** Added to the dry multiplier, scaled by wetness. */
  electric_wet_damage_mult?: number;
  /** Uses that an attack costs; nil acts as 1. */
  attackwear?: number;
  attackwearmultipliers = multipliers(this.inst);
  tough?: boolean;
  private reach: number | undefined;

  constructor(inst: Entity) {
    super(inst);
    this.attackrange = undefined;
    inst.AddTag("weapon");
  }

  /** Added to the wielder's. */
  get attackrange(): number | undefined {
    return this.reach;
  }

  set attackrange(range: number | undefined) {
    this.reach = range;
    this.inst.replica.inventoryitem?.SetAttackRange(range);
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("weapon");
    this.inst.replica.inventoryitem?.SetAttackRange(-1);
  }

  /** @lua (damage?: any) */
  SetDamage(damage?: Weapon["damage"]): void {
    this.damage = damage;
  }

  SetRange(attack?: number, hit = attack): void {
    this.attackrange = attack;
    this.hitrange = hit;
  }

  SetOnAttack(fn?: AttackCallback): void {
    this.onattack = fn;
  }

  /** The same as `SetOnAttack`. */
  SetAttackCallback(fn?: AttackCallback): void {
    this.onattack = fn;
  }

  SetProjectile(prefab?: string): void {
    this.projectile = prefab;
  }

  CanRangedAttack(): boolean {
    return this.projectile !== undefined;
  }

  SetProjectileOffset(distance?: number): void {
    this.projectile_offset = distance;
  }

  SetOnProjectileLaunch(fn?: AttackCallback): void {
    this.onprojectilelaunch = fn;
  }

  SetOnProjectileLaunched(fn?: Weapon["onprojectilelaunched"]): void {
    this.onprojectilelaunched = fn;
  }

  SetElectric(mult?: number, wetmult?: number): void {
    this.stimuli = "electric";
    this.electric_damage_mult = mult;
    this.electric_wet_damage_mult = wetmult;
  }

  SetOverrideStimuliFn(fn?: AttackCallback<unknown>): void {
    this.overridestimulifn = fn;
  }

  /** True unless passed false. */
  EnableToughFight(tough = true): void {
    this.tough = tough;
  }

  CanDoToughFight(): boolean {
    return this.tough === true;
  }

  /** Regular and special. */
  GetDamage(attacker?: Entity, target?: Entity): [number | undefined, SpecialDamage | undefined] {
    const { inst, damage } = this;
    const base = typeof damage === "function" ? damage(inst, attacker, target) : damage;
    const bonus = inst.components.damagetypebonus?.GetBonus(target) ?? 1;
    const special = scaleSpecial(collectSpecial(inst), bonus);
    return [base === undefined ? undefined : base * bonus, special];
  }

  OnAttack(attacker?: Entity, target?: Entity, projectile?: Entity): void {
    this.onattack?.(this.inst, attacker, target);
    const uses = this.inst.components.finiteuses;
    if (!uses || uses.IgnoresCombatDurabilityLoss() || projectile?.components.projectile?.IsBounced()) return;
    const user = attacker?.IsValid() ? attacker.components.efficientuser : undefined;
    const attack = user && findAction(this.world, "ATTACK");
    const efficiency = numberOr(attack && user.GetMultiplier(attack), 1);
    uses.Use((this.attackwear ?? 1) * this.attackwearmultipliers.Get() * efficiency);
  }

  LaunchProjectile(attacker: Entity, target: Entity): void {
    if (this.projectile === undefined) return;
    this.onprojectilelaunch?.(this.inst, attacker, target);
    // The callback may have picked other ammunition, or none.
    const missile = this.projectile === undefined ? undefined : this.world.spawn(this.projectile);
    if (!missile) return;
    const { projectile, complexprojectile } = missile.components;
    const from = attacker.GetPosition();
    const offset = (projectile && this.projectile_offset) ?? 0;
    missile.Transform?.SetPosition(...from.add(target.GetPosition().sub(from).Normalize().mul(offset)).Get());
    if (projectile) {
      projectile.Throw(this.inst, target, attacker);
      if (this.inst.projectiledelay !== undefined) projectile.DelayVisibility(this.inst.projectiledelay);
    } else {
      complexprojectile?.Launch(target.GetPosition(), attacker, this.inst);
    }
    this.onprojectilelaunched?.(this.inst, attacker, target, missile);
  }
}
