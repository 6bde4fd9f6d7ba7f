import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    sanity?: SanityReplica;
  }
}

/** What a client would know of sanity. */
export class SanityReplica extends Component {
  static override readonly api = declareClass<SanityReplica>({
    name: "SanityReplica",
    doc: "What a client would know of sanity.",
    module: "components/sanity_replica",
    construct: "(inst: EntityScript)",
    methods: {
      SetMax: "(max: number)",
      SetCurrent: "(current: number)",
      SetPenalty: "(penalty: number)",
      Max: "(): number",
      MaxWithPenalty: "(): number",
      GetCurrent: "(): number",
      GetPercent: "(): number",
      GetPenaltyPercent: "(): number",
      GetSanityMode: "(): number",
      IsSane: "(): boolean",
      IsInsane: "(): boolean",
      IsCrazy: "(): boolean",
      IsEnlightened: "(): boolean",
      IsInsanityMode: "(): boolean",
      IsLunacyMode: "(): boolean",
    },
  });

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
