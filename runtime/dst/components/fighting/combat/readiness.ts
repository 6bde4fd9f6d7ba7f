import { truthy } from "../../../../declarations/callbacks.js";
import type { Task } from "../../../../world/tasks.js";
import type { Entity } from "../../../engine/entity.js";
import { bystander, inState } from "../fighting.js";
import { CombatTargeting } from "./targeting.js";

export const readinessFields = {
  attackrange: "number",
  hitrange: "number",
  ignorehitrange: "boolean?",
  min_attack_period: "number",
  laststartattacktime: "number?",
  canattack: "boolean?",
  forcefacing: "boolean?",
};

export const readinessMethods = {
  SetRange: "(attack: number, hit?: number)",
  GetAttackRange: "(): number // With its weapon's.",
  GetHitRange: "(): number // With its weapon's.",
  CalcAttackRangeSq: "(target?: EntityScript): number",
  CalcHitRangeSq: "(target?: EntityScript): number",
  GetWeapon: "(): EntityScript?",
  SetAttackPeriod: "(period: number)",
  InCooldown: "(): boolean",
  GetCooldown: "(): number",
  ResetCooldown: "()",
  RestartCooldown: "()",
  OverrideCooldown: "(seconds: number)",
  BlankOutAttacks: "(seconds: number)",
  StartAttack: "() // Faces the target and starts the cooldown.",
  CancelAttack: "()",
  CanAttack: "(target?: EntityScript): boolean, boolean? // The second is true for an invalid target.",
  LocomotorCanAttack:
    "(reached?: boolean, target?: EntityScript): boolean, boolean, boolean // In range, invalid, cooling down.",
  CanHitTarget: "(target?: EntityScript, weapon?: EntityScript): boolean",
  CanLightTarget: "(target: EntityScript, weapon?: EntityScript): boolean",
  CanExtinguishTarget: "(target: EntityScript, weapon?: EntityScript): boolean",
  TryAttack: "(target?: EntityScript): boolean // Sends `doattack` if it can attack.",
  ForceAttack: "(): boolean",
};

/** Time is a sum of thirtieths, so a cooldown that is just over may seem to have a trace left. */
const ROUNDING = 1e-9;

/** Whether it can strike now: reach, weapon and cooldown. */
export abstract class CombatReadiness extends CombatTargeting {
  attackrange = 3;
  hitrange = 3;
  ignorehitrange?: boolean;
  min_attack_period = 4;
  laststartattacktime?: number;
  canattack = true;
  forcefacing = true;
  private blankTask: Task | undefined;

  SetRange(attack: number, hit = attack): void {
    this.attackrange = attack;
    this.hitrange = hit;
  }

  GetAttackRange(): number {
    return this.attackrange + (this.GetWeapon()?.components.weapon?.attackrange ?? 0);
  }

  GetHitRange(): number {
    return this.hitrange + (this.GetWeapon()?.components.weapon?.hitrange ?? 0);
  }

  CalcAttackRangeSq(target = this.target): number {
    return (this.GetAttackRange() + (target?.GetPhysicsRadius(0) ?? 0)) ** 2;
  }

  CalcHitRangeSq(target = this.target): number {
    return (this.GetHitRange() + (target?.GetPhysicsRadius(0) ?? 0)) ** 2;
  }

  GetWeapon(): Entity | undefined {
    const { inventory, rider } = this.inst.components;
    const item = inventory?.GetEquippedItem("hands");
    if (!item?.components.weapon) return undefined;
    const { projectile, complexprojectile } = item.components;
    return !rider?.IsRiding() || projectile || complexprojectile || item.HasTag("rangedweapon")
      ? item
      : undefined;
  }

  SetAttackPeriod(period: number): void {
    this.min_attack_period = period;
  }

  InCooldown(): boolean {
    return this.GetCooldown() > ROUNDING;
  }

  GetCooldown(): number {
    if (this.laststartattacktime === undefined) return 0;
    return Math.max(0, this.laststartattacktime + this.min_attack_period - this.world.clock.time);
  }

  ResetCooldown(): void {
    this.laststartattacktime = undefined;
  }

  RestartCooldown(): void {
    this.laststartattacktime = this.world.clock.time;
  }

  OverrideCooldown(seconds: number): void {
    this.laststartattacktime = this.world.clock.time - this.min_attack_period + seconds;
  }

  BlankOutAttacks(seconds: number): void {
    this.canattack = false;
    this.blankTask?.Cancel();
    this.blankTask = this.after(seconds, () => {
      this.canattack = true;
    });
  }

  StartAttack(): void {
    if (this.forcefacing && this.target?.IsValid()) this.inst.ForceFacePoint(this.target.GetPosition());
    this.RestartCooldown();
  }

  CancelAttack(): void {
    this.ResetCooldown();
  }

  CanAttack(target?: Entity): [boolean, boolean | undefined] {
    if (!target || !this.IsValidTarget(target)) return [false, true];
    const isNear = this.ignorehitrange || this.isInAttackRange(target);
    return [this.isFree() && !this.InCooldown() && isNear, undefined];
  }

  LocomotorCanAttack(reached?: boolean, target?: Entity): [boolean, boolean, boolean] {
    if (!target || !this.IsValidTarget(target)) return [false, true, false];
    return [
      reached || this.ignorehitrange || this.isInAttackRange(target),
      !this.isFree(),
      this.InCooldown(),
    ];
  }

  CanHitTarget(target?: Entity, weapon?: Entity): boolean {
    const { inst } = this;
    if (!inst.IsValid() || !target?.IsValid() || target.IsInLimbo()) return false;
    const isFireWork = this.CanExtinguishTarget(target, weapon) || this.CanLightTarget(target, weapon);
    if (!isFireWork && !target.components.combat?.CanBeAttacked(inst)) return false;
    return this.ignorehitrange || inst.GetDistanceSqToInst(target) <= this.CalcHitRangeSq(target);
  }

  CanLightTarget(target: Entity, weapon?: Entity): boolean {
    const burnable = weapon?.HasTag("rangedlighter") ? bystander(target, "burnable") : undefined;
    return (
      burnable !== undefined && truthy(burnable.canlight) && !burnable.IsBurning() && !target.HasTag("burnt")
    );
  }

  CanExtinguishTarget(target: Entity, weapon?: Entity): boolean {
    const burnable = (weapon ?? this.inst).HasTag("extinguisher") ? bystander(target, "burnable") : undefined;
    return burnable !== undefined && (burnable.IsBurning() || burnable.IsSmoldering());
  }

  TryAttack(target = this.target): boolean {
    if (inState(this.inst, "attack")) return true;
    if (!this.CanAttack(target)[0]) return false;
    this.inst.PushEvent("doattack", { target });
    return true;
  }

  ForceAttack(): boolean {
    if (!(this.target && this.TryAttack())) this.inst.PushEvent("doattack");
    return true;
  }

  private isInAttackRange(target: Entity): boolean {
    return this.inst.GetDistanceSqToInst(target) <= this.CalcAttackRangeSq(target);
  }

  /** Flinching does not keep it from hitting back. */
  private isFree(): boolean {
    return Boolean(this.canattack) && (!inState(this.inst, "busy") || inState(this.inst, "hit"));
  }
}
