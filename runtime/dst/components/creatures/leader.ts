import { truthy } from "../../../declarations/callbacks.js";
import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    leader?: Leader;
  }
}

type Callback = (inst: Entity, follower: Entity) => void;

/** Has followers, who join its fights. */
export class Leader extends Component {
  followers = new Map<Entity, boolean>();
  numfollowers = 0;
  onfolloweradded?: Callback;
  onremovefollower?: Callback;
  private readonly watches = new Map<Entity, Effect[]>();

  constructor(inst: Entity) {
    super(inst);
    this.listen("attacked", (_, data?: { attacker?: Entity }) => this.OnAttacked(data?.attacker));
    this.listen("newcombattarget", (_, data?: { target?: Entity }) => this.OnNewTarget(data?.target));
    this.listen("death", () => this.RemoveAllFollowersOnDeath());
  }

  AddFollower(follower?: Entity): void {
    const { inst } = this;
    if (!follower?.components.follower || this.followers.has(follower)) return;
    this.followers.set(follower, true);
    this.numfollowers++;
    this.watches.set(follower, [
      this.listen("death", () => this.onFollowerDeath(follower), follower),
      this.listen("onremove", () => this.RemoveFollower(follower, true), follower),
    ]);
    follower.components.follower.SetLeader(inst);
    follower.PushEvent("startfollowing", { leader: inst });
    this.onfolloweradded?.(inst, follower);
  }

  RemoveFollower(follower?: Entity, isGone?: boolean): void {
    const { inst } = this;
    if (!follower || !this.followers.delete(follower)) return;
    this.numfollowers--;
    for (const watch of this.watches.get(follower) ?? []) watch.end();
    this.watches.delete(follower);
    this.onremovefollower?.(inst, follower);
    if (isGone) return;
    follower.PushEvent("stopfollowing", { leader: inst });
    if (follower.components.follower?.leader === inst) follower.components.follower.SetLeader(undefined);
  }

  RemoveFollowersByTag(tag: string, test?: (follower: Entity) => unknown): void {
    for (const follower of this.GetFollowersByTag(tag))
      if (!test || truthy(test(follower))) this.RemoveFollower(follower);
  }

  RemoveAllFollowers(): void {
    for (const follower of this.all) this.RemoveFollower(follower);
  }

  RemoveAllFollowersOnDeath(): void {
    for (const follower of this.all) this.onFollowerDeath(follower);
  }

  IsFollower(other?: Entity): boolean {
    return other !== undefined && this.followers.has(other);
  }

  IsBeingFollowedBy(prefab: string): boolean {
    return this.all.some((follower) => follower.prefab === prefab);
  }

  GetNumFollowers(): number {
    return this.numfollowers;
  }

  CountFollowers(tag?: string): number {
    return this.GetFollowersByTag(tag).length;
  }

  GetFollowersByTag(tag?: string): Entity[] {
    return this.all.filter((follower) => tag === undefined || follower.HasTag(tag));
  }

  OnAttacked(attacker?: Entity): void {
    if (attacker !== this.inst && !this.IsFollower(attacker)) this.rally(attacker);
  }

  OnNewTarget(target?: Entity): void {
    if (!this.inst.components.petleash?.IsPet(target)) this.rally(target);
  }

  /** A player's followers are not saved with it. */
  override OnSave(): [object, number[]] | undefined {
    const followers = this.inst.HasTag("player") ? [] : this.all.map(({ GUID }) => GUID);
    return followers.length > 0 ? [{ followers }, followers] : undefined;
  }

  override LoadPostPass(newents: NewEntities, { followers }: { followers?: number[] }): void {
    for (const guid of followers ?? []) this.AddFollower(newents.get(guid)?.entity);
  }

  override OnRemoveFromEntity(): void {
    this.RemoveAllFollowers();
  }

  override GetDebugString(): string {
    return `${this.numfollowers} followers`;
  }

  override detach(): () => void {
    const followers = this.all;
    return () => {
      for (const follower of followers)
        if (follower.IsValid()) this.inst.components.leader?.AddFollower(follower);
    };
  }

  private get all(): Entity[] {
    return [...this.followers.keys()];
  }

  private onFollowerDeath(follower: Entity): void {
    if (!follower.components.follower?.keepdeadleader) this.RemoveFollower(follower);
  }

  private rally(enemy?: Entity): void {
    if (!enemy) return;
    for (const { components } of this.all)
      if (components.follower?.canaccepttarget) components.combat?.SuggestTarget(enemy);
  }
}
