import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    follower?: FollowerComponent;
  }
}

declare module "../../engine/entity.js" {
  interface Replicas {
    follower?: FollowerReplica;
  }
}

/** Has a leader, perhaps for a limited time. It is never teleported to catch up. */
export class FollowerComponent extends Component {
  leader?: Entity;
  keepdeadleader?: boolean;
  keepleaderonattacked?: boolean;
  canaccepttarget = true;
  maxfollowtime?: number;
  /** When its loyalty ends. */
  targettime?: number;
  neverexpire?: boolean;
  noleashing?: boolean;
  /** Gets the entity, and the new and old leaders. */
  OnChangedLeader?: (inst: Entity, leader?: Entity, old?: Entity) => void;
  private expiry?: Task;
  private removal?: Effect;

  constructor(inst: Entity) {
    super(inst);
    this.listen("attacked", (_, data?: { attacker?: Entity }) => {
      if (data?.attacker === this.leader && !this.keepleaderonattacked) this.SetLeader(undefined);
    });
  }

  SetLeader(leader?: Entity): void {
    const { inst, leader: old } = this;
    if (leader === old) return;
    // Set first: each leader calls back, and must find nothing left to do.
    this.leader = leader;
    this.removal?.end();
    this.removal = leader && this.listen("onremove", () => this.SetLeader(undefined), leader);
    if (old) this.CancelLoyaltyTask();
    old?.components.leader?.RemoveFollower(inst);
    leader?.components.leader?.AddFollower(inst);
    inst.PushEvent("leaderchanged", { new: leader, old });
    this.OnChangedLeader?.(inst, leader, old);
  }

  GetLeader(): Entity | undefined {
    return this.leader;
  }

  IsNearLeader(distance: number): boolean {
    return this.inst.IsNear(this.leader, distance);
  }

  IsLeaderSame(other: Entity): boolean {
    return this.leader !== undefined && this.leader === other.components.follower?.GetLeader();
  }

  KeepLeaderOnAttacked(): void {
    this.keepleaderonattacked = true;
  }

  LoseLeaderOnAttacked(): void {
    this.keepleaderonattacked = undefined;
  }

  AddLoyaltyTime(seconds: number): void {
    if (this.neverexpire) return;
    this.stayFor(Math.min(this.loyalty + seconds, this.maxfollowtime ?? Number.POSITIVE_INFINITY));
    this.inst.PushEvent("gainloyalty", { leader: this.leader });
  }

  GetLoyaltyPercent(): number {
    return this.maxfollowtime ? this.loyalty / this.maxfollowtime : 0;
  }

  CancelLoyaltyTask(): void {
    this.expiry?.Cancel();
    this.expiry = this.targettime = undefined;
  }

  StopFollowing(): void {
    if (this.neverexpire) return;
    this.CancelLoyaltyTask();
    this.inst.PushEvent("loseloyalty", { leader: this.leader });
    this.SetLeader(undefined);
  }

  override LongUpdate(dt: number): void {
    if (this.expiry) this.stayFor(Math.max(0, this.loyalty - dt));
  }

  override OnSave(): object | undefined {
    return this.loyalty > 0 ? { time: this.loyalty } : undefined;
  }

  override OnLoad({ time }: { time?: number }): void {
    if (time !== undefined) this.stayFor(time);
  }

  override OnRemoveFromEntity(): void {
    this.SetLeader(undefined);
  }

  override GetDebugString(): string {
    return `following ${this.leader ?? "nobody"}`;
  }

  override detach(): () => void {
    const { leader } = this;
    return () => leader?.IsValid() && this.inst.components.follower?.SetLeader(leader);
  }

  private get loyalty(): number {
    return Math.max(0, (this.targettime ?? 0) - this.world.clock.time);
  }

  private stayFor(seconds: number): void {
    this.expiry?.Cancel();
    this.targettime = this.world.clock.time + seconds;
    this.expiry = this.after(seconds, () => this.StopFollowing());
  }
}

/** What a client would know of a follower. */
export class FollowerReplica extends Component {
  GetLeader(): Entity | undefined {
    return this.inst.components.follower?.GetLeader();
  }
}
