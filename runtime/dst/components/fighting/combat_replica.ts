import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { isPvp } from "./fighting.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    combat?: CombatReplica;
  }
}

const UNTOUCHABLE = ["playerghost", "flight", "noattack", "invisible"];
const UNTARGETABLE = ["INLIMBO", "notarget", "debugnoattack"];

/** The rules of who may fight whom, and combat as the interface reads it. */
export class CombatReplica extends Component {
  /** Another visible, living fighter. */
  IsValidTarget(target?: Entity): boolean {
    if (!target?.IsValid() || target === this.inst || !target.entity.IsVisible()) return false;
    const weapon = this.GetWeapon();
    if (this.CanExtinguishTarget(target, weapon) || this.CanLightTarget(target, weapon)) return true;
    const { combat, health } = target.replica;
    if (!combat || !health || health.IsDead()) return false;
    return !target.HasAnyTag("spawnprotection", "playerghost") && !this.isAtPeaceWith(target);
  }

  CanTarget(target?: Entity): boolean {
    if (!target || !this.IsValidTarget(target) || target.HasAnyTag(UNTARGETABLE) || this.isPanicking())
      return false;
    return target.replica.combat?.CanBeAttacked(this.inst) ?? true;
  }

  CanBeAttacked(attacker?: Entity): boolean {
    if (this.inst.HasAnyTag(UNTOUCHABLE)) return false;
    if (!attacker?.HasTag("player")) return true;
    return !this.inst.HasTag("noplayertarget") && !this.isAtPeaceWith(attacker);
  }

  IsAlly(other: Entity): boolean {
    const { inst } = this;
    const theirLeader = other.components.follower?.GetLeader();
    if (other === inst || other === inst.components.follower?.GetLeader() || theirLeader === inst)
      return true;
    if (!inst.HasTag("player") || other.replica.combat?.GetTarget() === inst) return false;
    return other.HasTag("companion") || (theirLeader?.HasTag("player") === true && !isPvp(this.world));
  }

  GetTarget(): Entity | undefined {
    return this.combat?.target;
  }

  IsRecentTarget(target?: Entity): boolean {
    return this.combat?.IsRecentTarget(target) ?? false;
  }

  GetWeapon(): Entity | undefined {
    return this.combat?.GetWeapon();
  }

  GetAttackRangeWithWeapon(): number {
    return this.combat?.GetAttackRange() ?? 0;
  }

  GetWeaponAttackRange(): number {
    return this.GetWeapon()?.components.weapon?.attackrange ?? 0;
  }

  MinAttackPeriod(): number {
    return this.combat?.min_attack_period ?? 0;
  }

  InCooldown(): boolean {
    return this.combat?.InCooldown() ?? false;
  }

  StartAttack(): void {
    this.combat?.StartAttack();
  }

  CancelAttack(): void {
    this.combat?.CancelAttack();
  }

  CanAttack(target?: Entity): [boolean, boolean | undefined] {
    return this.combat?.CanAttack(target) ?? [false, undefined];
  }

  LocomotorCanAttack(reached?: boolean, target?: Entity): [boolean, boolean, boolean] {
    return this.combat?.LocomotorCanAttack(reached, target) ?? [false, true, false];
  }

  CanHitTarget(target?: Entity): boolean {
    return this.combat?.CanHitTarget(target, this.GetWeapon()) ?? false;
  }

  CanLightTarget(target: Entity, weapon?: Entity): boolean {
    return this.combat?.CanLightTarget(target, weapon) ?? false;
  }

  CanExtinguishTarget(target: Entity, weapon?: Entity): boolean {
    return this.combat?.CanExtinguishTarget(target, weapon) ?? false;
  }

  private get combat() {
    return this.inst.components.combat;
  }

  private isAtPeaceWith(other: Entity): boolean {
    return other !== this.inst && this.inst.HasTag("player") && other.HasTag("player") && !isPvp(this.world);
  }

  private isPanicking(): boolean {
    const threshold = this.combat?.panic_thresh;
    return threshold !== undefined && (this.inst.components.health?.GetPercent() ?? 1) <= threshold;
  }
}
