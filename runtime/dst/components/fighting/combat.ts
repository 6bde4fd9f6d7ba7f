import { truthy } from "../../../declarations/callbacks.js";
import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { hasStateTag } from "../support/helpers.js";
import { multipliers } from "../support/source-modifier-list.js";
import { type AreaCheck, attack, attackArea, damageAgainst, type Factor } from "./combat/dealing.js";
import { takeHit } from "./combat/taking.js";
import { type Chooser, callForHelp, type HelperTest, retarget } from "./combat/targeting.js";
import { optionalComponent } from "./fighting.js";
import type { SpecialDamage } from "./special-damage.js";

declare module "../../../world/entity.js" {
  interface Components {
    combat?: Combat;
  }
}

type TargetTest = (inst: Entity, target: Entity) => unknown;

const KEEP_TARGET_SECONDS = 1;
const BATTLE_CRY_SECONDS = 5;
const BATTLE_CRY_SPREAD = 3;

/** Time is a sum of thirtieths, so a cooldown that is just over may seem to have a trace left. */
const ROUNDING = 1e-9;

/** Targets, attacks and hits. */
export class Combat extends Component {
  target?: Entity;
  lasttargetGUID?: number;
  /** Gives a target, and whether it should replace the present one. */
  targetfn?: Chooser;
  retargetperiod?: number;
  retargettask?: Task;
  /** Gets the entity and its target, each second. */
  keeptargetfn?: TargetTest;
  keeptargettimeout = 0;
  cansuggesttargetfn?: TargetTest;
  shouldaggrofn?: TargetTest;
  forbiddenaggrotags?: string[];
  lastwasattackedbytargettime = 0;
  /** At or below this share of its health it targets nothing. */
  panic_thresh?: number;
  private avoided: WeakMap<Entity, number> | undefined;
  private targetWatches: Effect[] = [];

  attackrange = 3;
  hitrange = 3;
  ignorehitrange?: boolean;
  min_attack_period = 4;
  laststartattacktime?: number;
  canattack = true;
  forcefacing = true;
  private blankTask: Task | undefined;

  /** Unarmed. */
  defaultdamage = 0;
  damagemultiplier?: number;
  externaldamagemultipliers = multipliers(this.inst);
  /** Added after every multiplier. */
  damagebonus?: number;
  /** Unarmed, against players. */
  playerdamagepercent?: number;
  pvp_damagemod?: number;
  /** Gets the entity, target, weapon, multiplier and mount. */
  customdamagemultfn?: Factor;
  /** The same, for special damage. */
  customspdamagemultfn?: Factor;
  /** Gets the entity, victim, damage and weapon; gives damage that skips armor. */
  bonusdamagefn?: (inst: Entity, victim: Entity, damage: number, weapon?: Entity) => unknown;
  onhitotherfn?: (inst: Entity, victim: Entity, ...details: unknown[]) => void;
  areahitrange?: number;
  areahitdamagepercent?: number;
  /** Gets each bystander and the entity. */
  areahitcheck?: AreaCheck;
  areahitdisabled?: boolean;
  lastdoattacktime?: number;

  /** Applied after armor. */
  externaldamagetakenmultipliers = multipliers(this.inst);
  /** Gets the entity and `GetAttacked`'s arguments; may name who takes the hit. */
  redirectdamagefn?: (inst: Entity, ...hit: Parameters<Combat["GetAttacked"]>) => Entity | false | undefined;
  /** Gets the entity, attacker, damage and special damage. */
  onhitfn?: (inst: Entity, attacker?: Entity, damage?: number, spdamage?: SpecialDamage) => void;
  /** Gets the entity and the attacker. */
  onkilledbyother?: (inst: Entity, attacker?: Entity) => void;
  lastattacker?: Entity;
  lastwasattackedtime = 0;
  hiteffectsymbol: unknown = "marker";
  hurtsound?: string;
  noimpactsound?: boolean;
  playerstunlock?: number;

  battlecryenabled = true;
  battlecryinterval?: number;
  nextbattlecrytime?: number;

  // Whom it fights. The filters themselves are the replica's, where mods expect to hook them.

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

  /** Ignores one that is not valid. */
  SetTarget(target?: Entity): void {
    const oldtarget = this.target;
    if (target === oldtarget) return;
    if (target && !(this.IsValidTarget(target) && this.ShouldAggro(target))) return;
    if (target?.HasTag("player") && hasStateTag(target, "hiding")) return;
    this.DropTarget(target !== undefined);
    this.EngageTarget(target, oldtarget);
  }

  /** Acts only when there is no target. */
  SuggestTarget(target?: Entity): true | undefined {
    if (this.target || !target) return undefined;
    if (this.cansuggesttargetfn && !truthy(this.cansuggesttargetfn(this.inst, target))) return undefined;
    this.SetTarget(target);
    return true;
  }

  /** Checks nothing. */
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

  /** Drops one that is no longer valid. */
  ValidateTarget(): true | undefined {
    if (this.target && this.IsValidTarget(this.target)) return true;
    this.DropTarget();
    return undefined;
  }

  ShareTarget(
    target: Entity | undefined,
    range: number,
    fn?: HelperTest,
    most = Number.POSITIVE_INFINITY,
    musttags = ["_combat"],
  ): void {
    callForHelp(this, target, range, fn, most, musttags);
  }

  SetRetargetFunction(period?: number, fn?: Chooser): void {
    this.targetfn = fn;
    this.retargetperiod = period;
    this.stopRetargeting();
    if (!this.inst.IsAsleep()) this.startRetargeting();
  }

  TryRetarget(): void {
    retarget(this);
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

  // Whether it can strike now: reach, weapon and cooldown.

  SetRange(attack: number, hit = attack): void {
    this.attackrange = attack;
    this.hitrange = hit;
  }

  /** With its weapon's. */
  GetAttackRange(): number {
    return this.attackrange + (this.GetWeapon()?.components.weapon?.attackrange ?? 0);
  }

  /** With its weapon's. */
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

  /** Faces the target and starts the cooldown. */
  StartAttack(): void {
    if (this.forcefacing && this.target?.IsValid()) this.inst.ForceFacePoint(this.target.GetPosition());
    this.RestartCooldown();
  }

  CancelAttack(): void {
    this.ResetCooldown();
  }

  /** The second is true for an invalid target. */
  CanAttack(target?: Entity): [boolean, boolean | undefined] {
    if (!target || !this.IsValidTarget(target)) return [false, true];
    const isNear = this.ignorehitrange || this.isInAttackRange(target);
    return [this.isFree() && !this.InCooldown() && isNear, undefined];
  }

  /** In range, invalid, cooling down. */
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
    const burnable = weapon?.HasTag("rangedlighter") ? optionalComponent(target, "burnable") : undefined;
    return (
      burnable !== undefined && truthy(burnable.canlight) && !burnable.IsBurning() && !target.HasTag("burnt")
    );
  }

  CanExtinguishTarget(target: Entity, weapon?: Entity): boolean {
    const burnable = (weapon ?? this.inst).HasTag("extinguisher")
      ? optionalComponent(target, "burnable")
      : undefined;
    return burnable !== undefined && (burnable.IsBurning() || burnable.IsSmoldering());
  }

  /** Sends `doattack` if it can attack. */
  TryAttack(target = this.target): boolean {
    if (hasStateTag(this.inst, "attack")) return true;
    if (!this.CanAttack(target)[0]) return false;
    this.inst.PushEvent("doattack", { target });
    return true;
  }

  ForceAttack(): boolean {
    if (!(this.target && this.TryAttack())) this.inst.PushEvent("doattack");
    return true;
  }

  // The damage that it deals.

  SetDefaultDamage(damage: number): void {
    this.defaultdamage = damage;
  }

  SetAreaDamage(range?: number, percent = 1, check?: AreaCheck): void {
    this.areahitrange = range;
    this.areahitdamagepercent = range === undefined ? undefined : percent;
    this.areahitcheck = check;
  }

  EnableAreaDamage(enable?: boolean): void {
    this.areahitdisabled = enable === false;
  }

  CalcDamage(target: Entity, weapon?: Entity, multiplier?: number): [number, SpecialDamage | undefined] {
    return damageAgainst(this, target, weapon, multiplier);
  }

  /** Ignores the cooldown. */
  DoAttack(
    target = this.target,
    weapon = this.GetWeapon(),
    projectile?: Entity,
    stimuli?: unknown,
    instancemult = 1,
  ): void {
    attack(this, target, weapon, projectile, stimuli, instancemult);
  }

  /** How many it hit. */
  DoAreaAttack(
    centre: Entity,
    range: number,
    weapon?: Entity,
    check?: AreaCheck,
    stimuli?: unknown,
    excludetags?: string[],
  ): number {
    return attackArea(this, centre, range, weapon, check, stimuli, excludetags);
  }

  // The damage that it takes.

  GetLastAttackedTime(): number {
    return this.lastwasattackedtime;
  }

  SetOnHit(fn?: Combat["onhitfn"]): void {
    this.onhitfn = fn;
  }

  SetHurtSound(sound?: string): void {
    this.hurtsound = sound;
  }

  SetPlayerStunlock(stunlock?: number): void {
    this.playerstunlock = stunlock;
  }

  /** False if it was blocked. */
  GetAttacked(
    attacker?: Entity,
    damage?: number,
    weapon?: Entity,
    stimuli?: unknown,
    spdamage?: SpecialDamage,
  ): boolean {
    return takeHit(this, attacker, damage, weapon, stimuli, spdamage);
  }

  // What it says.

  BattleCry(): void {
    const now = this.world.clock.time;
    if (!this.battlecryenabled || now <= (this.nextbattlecrytime ?? -1)) return;
    this.ResetBattleCryCooldown(now);
    this.say(this.GetBattleCryString(this.target));
  }

  ResetBattleCryCooldown(now = this.world.clock.time): void {
    const wait =
      (this.battlecryinterval ?? BATTLE_CRY_SECONDS) + this.world.random.next() * BATTLE_CRY_SPREAD;
    this.nextbattlecrytime = now + wait;
  }

  /** Nothing, until a prefab replaces it. */
  GetBattleCryString(_target?: Entity): unknown {
    return undefined;
  }

  GiveUp(): void {
    this.say(this.GetGiveUpString(this.target));
    this.inst.PushEvent("giveuptarget", { target: this.target });
    this.DropTarget();
  }

  /** Nothing, until a prefab replaces it. */
  GetGiveUpString(_target?: Entity): unknown {
    return undefined;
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

  override GetDebugString(): string {
    const range = `${this.GetAttackRange().toFixed(2)}/${this.GetHitRange().toFixed(2)}`;
    return `target:${this.target ?? "nil"}, damage:${this.defaultdamage}, range:${range}, cooldown:${this.GetCooldown().toFixed(2)}`;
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

  private isInAttackRange(target: Entity): boolean {
    return this.inst.GetDistanceSqToInst(target) <= this.CalcAttackRangeSq(target);
  }

  /** Flinching does not keep it from hitting back. */
  private isFree(): boolean {
    return Boolean(this.canattack) && (!hasStateTag(this.inst, "busy") || hasStateTag(this.inst, "hit"));
  }

  private say(line: unknown): void {
    if (typeof line === "string") this.inst.components.talker?.Say(line);
  }
}
