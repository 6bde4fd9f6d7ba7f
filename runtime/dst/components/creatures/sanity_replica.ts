import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    sanity?: SanityReplica;
  }
}

/** What a client would know of sanity. */
export class SanityReplica extends Component {
  private max = 100;
  private current = 100;
  private penalty = 0;

  SetMax(max: number): void {
    this.max = max;
  }

  SetCurrent(current: number): void {
    this.current = current;
  }

  SetPenalty(penalty: number): void {
    this.penalty = penalty;
  }

  Max(): number {
    return this.max;
  }

  MaxWithPenalty(): number {
    return this.max - this.max * this.penalty;
  }

  GetCurrent(): number {
    return this.current;
  }

  GetPercent(): number {
    return this.inst.components.sanity?.GetPercent() ?? 1;
  }

  GetPenaltyPercent(): number {
    return this.penalty;
  }

  GetSanityMode(): number {
    return this.inst.components.sanity?.GetSanityMode() ?? 0;
  }

  IsSane(): boolean {
    return this.inst.components.sanity?.IsSane() ?? true;
  }

  IsInsane(): boolean {
    return this.IsInsanityMode() && !this.IsSane();
  }

  IsCrazy(): boolean {
    return this.IsInsane();
  }

  IsEnlightened(): boolean {
    return this.IsLunacyMode() && !this.IsSane();
  }

  IsInsanityMode(): boolean {
    return !this.IsLunacyMode();
  }

  IsLunacyMode(): boolean {
    return this.inst.components.sanity?.IsLunacyMode() ?? false;
  }
}
