import { callForResults, truthy } from "../../../../declarations/callbacks.js";
import type { Effect } from "../../../../world/effect.js";
import type { Task } from "../../../../world/tasks.js";
import { Component } from "../../../engine/component.js";
import type { Entity } from "../../../engine/entity.js";
import { bystander, inState } from "../fighting.js";

export const targetingFields = {
  target: "EntityScript?",
  lasttargetGUID: "number?",
  targetfn: "function? // Gives a target, and whether it should replace the present one.",
  retargetperiod: "number?",
  retargettask: "Periodic?",
  keeptargetfn: "function? // Gets the entity and its target, each second.",
  keeptargettimeout: "number",
  cansuggesttargetfn: "function?",
  shouldaggrofn: "function?",
  forbiddenaggrotags: "string[]?",
  lastwasattackedbytargettime: "number",
  panic_thresh: "number? // At or below this share of its health it targets nothing.",
};

export const targetingMethods = {
  HasTarget: "(): boolean",
  TargetIs: "(target?: EntityScript): boolean",
  IsRecentTarget: "(target?: EntityScript): boolean",
  SetLastTarget: "(target?: EntityScript)",
  SetTarget: "(target?: EntityScript) // Ignores one that is not valid.",
  SuggestTarget: "(target?: EntityScript): boolean? // Acts only when there is no target.",
  EngageTarget: "(target?: EntityScript, oldtarget?: EntityScript) // Checks nothing.",
  DropTarget: "(hasNext?: boolean)",
  ValidateTarget: "(): boolean? // Drops one that is no longer valid.",
  ShareTarget: "(target?: EntityScript, range: number, fn?: function, most?: number, musttags?: string[])",
  SetRetargetFunction: "(period?: number, fn?: function)",
  TryRetarget: "()",
  SetKeepTargetFunction: "(fn?: function)",
  SetCanSuggestTargetFn: "(fn?: function)",
  SetShouldAggroFn: "(fn?: function)",
  ShouldAggro: "(target?: EntityScript, ignoreForbidden?: boolean): boolean",
  SetShouldAvoidAggro: "(target: EntityScript)",
  RemoveShouldAvoidAggro: "(target: EntityScript)",
  AddNoAggroTag: "(tag: string)",
  RemoveNoAggroTag: "(tag: string)",
  SetNoAggroTags: "(tags?: string[])",
  IsValidTarget: "(target?: EntityScript): boolean",
  CanTarget: "(target?: EntityScript): boolean",
  CanBeAttacked: "(attacker?: EntityScript): boolean",
  IsAlly: "(other: EntityScript): boolean",
};

type TargetTest = (inst: Entity, target: Entity) => unknown;
type Choice = [target: Entity | false | undefined, force: unknown];
type Chooser = (inst: Entity) => Choice | Choice[0];

const KEEP_TARGET_SECONDS = 1;

/** Whom it fights. The filters themselves are the replica's, where mods expect to hook them. */
export abstract class CombatTargeting extends Component {
  target?: Entity;
  lasttargetGUID?: number;
  targetfn?: Chooser;
  retargetperiod?: number;
  retargettask?: Task;
  keeptargetfn?: TargetTest;
  keeptargettimeout = 0;
  cansuggesttargetfn?: TargetTest;
  shouldaggrofn?: TargetTest;
  forbiddenaggrotags?: string[];
  lastwasattackedbytargettime = 0;
  panic_thresh?: number;
  private avoided: WeakMap<Entity, number> | undefined;
  private targetWatches: Effect[] = [];

  HasTarget(): boolean {
    return this.target !== undefined;
  }

  TargetIs(target?: Entity): boolean {
    return target !== undefined && target === this.target;
  }

  IsRecentTarget(target?: Entity): boolean {
    return target !== undefined && (target === this.target || target.GUID === this.lasttargetGUID);
  }

  SetLastTarget(target?: Entity): void {
    this.lasttargetGUID = target?.IsValid() ? target.GUID : undefined;
  }

  SetTarget(target?: Entity): void {
    const oldtarget = this.target;
    if (target === oldtarget) return;
    if (target && !(this.IsValidTarget(target) && this.ShouldAggro(target))) return;
    if (target?.HasTag("player") && inState(target, "hiding")) return;
    this.DropTarget(target !== undefined);
    this.EngageTarget(target, oldtarget);
  }

  SuggestTarget(target?: Entity): true | undefined {
    if (this.target || !target) return undefined;
    if (this.cansuggesttargetfn && !truthy(this.cansuggesttargetfn(this.inst, target))) return undefined;
    this.SetTarget(target);
    return true;
  }

  EngageTarget(target?: Entity, oldtarget = this.target): void {
    if (!target) return;
    const { inst } = this;
    this.target = target;
    this.watch(target);
    if (this.keeptargetfn) inst.StartUpdatingComponent(this);
    inst.PushEvent("newcombattarget", { target, oldtarget });
    const { follower } = inst.components;
    if (follower?.leader === target && !follower.keepleaderonattacked)
      target.components.leader?.RemoveFollower(inst);
  }

  DropTarget(hasNext?: boolean): void {
    const { target } = this;
    if (!target) return;
    this.SetLastTarget(target);
    this.watch(undefined);
    this.inst.StopUpdatingComponent(this);
    this.target = undefined;
    this.lastwasattackedbytargettime = 0;
    if (!hasNext) this.inst.PushEvent("droppedtarget", { target });
  }

  ValidateTarget(): true | undefined {
    if (this.target && this.IsValidTarget(this.target)) return true;
    this.DropTarget();
    return undefined;
  }

  ShareTarget(
    target: Entity | undefined,
    range: number,
    fn?: (helper: Entity, inst: Entity) => unknown,
    most = Number.POSITIVE_INFINITY,
    musttags: string[] = ["_combat"],
  ): void {
    let helpers = 0;
    for (const other of this.world.sim.FindEntities(...this.inst.GetPosition().Get(), range, musttags)) {
      if (helpers >= most) return;
      if (other === this.inst || other.components.health?.IsDead()) continue;
      if ((!fn || truthy(fn(other, this.inst))) && other.components.combat?.SuggestTarget(target)) helpers++;
    }
  }

  SetRetargetFunction(period?: number, fn?: Chooser): void {
    this.targetfn = fn;
    this.retargetperiod = period;
    this.stopRetargeting();
    if (!this.inst.IsAsleep()) this.startRetargeting();
  }

  TryRetarget(): void {
    const { inst, targetfn } = this;
    if (!targetfn || inst.components.health?.IsDead() || bystander(inst, "sleeper")?.IsInDeepSleep?.())
      return;
    const [chosen, force] = callForResults<[Entity], Choice>(targetfn, inst);
    if (!chosen || chosen === this.target || chosen.HasTag("notarget")) return;
    const isLivelier = this.target?.HasTag("structure") && !chosen.HasTag("structure");
    if (truthy(force) || isLivelier) this.SetTarget(chosen);
    else this.SuggestTarget(chosen);
  }

  SetKeepTargetFunction(fn?: TargetTest): void {
    this.keeptargetfn = fn;
    if (fn && this.target) this.inst.StartUpdatingComponent(this);
  }

  SetCanSuggestTargetFn(fn?: TargetTest): void {
    this.cansuggesttargetfn = fn;
  }

  SetShouldAggroFn(fn?: TargetTest): void {
    this.shouldaggrofn = fn;
  }

  ShouldAggro(target?: Entity, ignoreForbidden?: boolean): boolean {
    if (!target || this.avoided?.get(target) || target.HasTag("stealth")) return false;
    if (this.shouldaggrofn && !truthy(this.shouldaggrofn(this.inst, target))) return false;
    return ignoreForbidden === true || !this.forbiddenaggrotags?.some((tag) => target.HasTag(tag));
  }

  SetShouldAvoidAggro(target: Entity): void {
    this.avoided ??= new WeakMap();
    this.avoided.set(target, (this.avoided.get(target) ?? 0) + 1);
  }

  RemoveShouldAvoidAggro(target: Entity): void {
    this.avoided?.set(target, Math.max(0, (this.avoided.get(target) ?? 0) - 1));
  }

  AddNoAggroTag(tag: string): void {
    this.forbiddenaggrotags = [...(this.forbiddenaggrotags ?? []), tag];
  }

  RemoveNoAggroTag(tag: string): void {
    this.forbiddenaggrotags = this.forbiddenaggrotags?.filter((other) => other !== tag);
  }

  SetNoAggroTags(tags?: string[]): void {
    this.forbiddenaggrotags = tags;
  }

  IsValidTarget(target?: Entity): boolean {
    return this.inst.replica.combat?.IsValidTarget(target) ?? false;
  }

  CanTarget(target?: Entity): boolean {
    return this.inst.replica.combat?.CanTarget(target) ?? false;
  }

  CanBeAttacked(attacker?: Entity): boolean {
    return this.inst.replica.combat?.CanBeAttacked(attacker) ?? false;
  }

  IsAlly(other: Entity): boolean {
    return this.inst.replica.combat?.IsAlly(other) ?? false;
  }

  override OnUpdate(dt: number): void {
    const { inst, target, keeptargetfn } = this;
    if (!target || !keeptargetfn || inst.IsAsleep()) {
      inst.StopUpdatingComponent(this);
      return;
    }
    this.keeptargettimeout -= dt;
    if (this.keeptargettimeout > dt / 2) return;
    this.keeptargettimeout = KEEP_TARGET_SECONDS;
    const isPresent = target.IsValid() && !target.IsInLimbo();
    if (isPresent && truthy(keeptargetfn(inst, target)) && target.components.combat?.CanBeAttacked(inst))
      return;
    inst.PushEvent("losttarget");
    this.DropTarget();
  }

  override OnEntitySleep(): void {
    this.stopRetargeting();
  }

  override OnEntityWake(): void {
    if (!this.retargettask) this.startRetargeting();
    if (this.target && this.keeptargetfn) this.inst.StartUpdatingComponent(this);
  }

  private startRetargeting(): void {
    const period = this.retargetperiod;
    if (period === undefined || !this.targetfn) return;
    // A random start keeps a crowd from all searching in one tick.
    this.retargettask = this.every(period, () => this.TryRetarget(), period * this.world.random.next());
  }

  private stopRetargeting(): void {
    this.retargettask?.Cancel();
    this.retargettask = undefined;
  }

  private watch(target: Entity | undefined): void {
    for (const watch of this.targetWatches.splice(0)) watch.end();
    if (!target) return;
    const lose = () => this.DropTarget();
    const transfer = (_: Entity, next?: Entity) => {
      if (next && this.CanTarget(next)) this.SetTarget(next);
      else this.DropTarget();
    };
    this.targetWatches.push(
      this.listen("enterlimbo", lose, target),
      this.listen("onremove", lose, target),
      this.listen("transfercombattarget", transfer, target),
    );
  }
}
