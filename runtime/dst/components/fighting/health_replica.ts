import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    health?: HealthReplica;
  }
}

/** Health as the interface reads it. */
export class HealthReplica extends Component {
  private current = 100;
  private max = 100;

  SetCurrent(current: number): void {
    this.current = current;
  }

  SetMax(max: number): void {
    this.max = max;
  }

  /** Keeps the tag `isdead`. */
  SetIsDead(isDead?: boolean): void {
    this.inst.AddOrRemoveTag("isdead", isDead);
  }

  Max(): number {
    return this.health?.maxhealth ?? this.max;
  }

  MaxWithPenalty(): number {
    return this.health?.GetMaxWithPenalty() ?? this.max;
  }

  GetCurrent(): number {
    return this.health?.currenthealth ?? this.current;
  }

  GetPercent(): number {
    return this.health?.GetPercent() ?? this.current / this.max;
  }

  GetPenaltyPercent(): number {
    return this.health?.GetPenaltyPercent() ?? 0;
  }

  IsHurt(): boolean {
    return this.health?.IsHurt() ?? this.current < this.max;
  }

  IsDead(): boolean {
    return this.inst.HasTag("isdead");
  }

  IsTakingFireDamage(): boolean {
    return Boolean(this.health?.takingfiredamage);
  }

  IsTakingFireDamageLow(): boolean {
    return Boolean(this.health?.takingfiredamagelow);
  }

  IsTakingFireDamageFull(): boolean {
    return this.IsTakingFireDamage() && !this.IsTakingFireDamageLow();
  }

  CanHeal(): boolean {
    return Boolean(this.health?.canheal);
  }

  CanMurder(): boolean {
    return Boolean(this.health?.canmurder);
  }

  private get health() {
    return this.inst.components.health;
  }
}
