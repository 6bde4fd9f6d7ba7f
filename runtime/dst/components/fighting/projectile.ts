import type { Point, Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { optionalComponent } from "./fighting.js";
import { ahead } from "./flight.js";

declare module "../../../world/entity.js" {
  interface Components {
    projectile?: Projectile;
  }
}

type Impact = (inst: Entity, attacker?: Entity, target?: Entity) => void;

/** Seconds out of every player's sight after which it counts as a miss. */
const LOST_SECONDS = 2;

/** Something thrown or shot straight at a target. */
export class Projectile extends Component {
  speed?: number;
  range?: number;
  hitdist = 1;
  homing: boolean | undefined = true;
  /** The thrower, or the weapon that shot it. */
  owner?: Entity;
  target?: Entity;
  start?: Vector3;
  dest?: Vector3;
  stimuli?: unknown;
  /** x ahead of the attacker, and y above. */
  launchoffset?: Point;
  /** It strikes as a weapon itself, in place of the one that shot it. */
  has_damage_set?: boolean;
  cancatch: boolean | undefined = false;
  bounced?: boolean;
  /** Gets the entity, owner, target and attacker. */
  onthrown?: (inst: Entity, owner: Entity, target: Entity, attacker?: Entity) => void;
  /** Gets the entity, attacker and target, as do `onhit` and `onmiss`. */
  onprehit?: Impact;
  onhit?: Impact;
  onmiss?: Impact;
  /** Gets the entity and the catcher. */
  oncaught?: (inst: Entity, catcher: Entity) => void;
  private lastSeenAt: Vector3 | undefined;
  private lostTask: Task | undefined;
  private showTask: Task | undefined;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("projectile");
  }

  override OnRemoveFromEntity(): void {
    for (const tag of ["projectile", "activeprojectile", "catchable"]) this.inst.RemoveTag(tag);
  }

  SetSpeed(speed?: number): void {
    this.speed = speed;
    if (this.IsThrown()) this.inst.Physics?.SetMotorVel(speed ?? 0, 0, 0);
  }

  SetRange(range?: number): void {
    this.range = range;
  }

  SetHitDist(distance: number): void {
    this.hitdist = distance;
  }

  SetHoming(homing?: boolean): void {
    this.homing = homing;
  }

  SetStimuli(stimuli?: unknown): void {
    this.stimuli = stimuli;
  }

  SetLaunchOffset(offset?: Point): void {
    this.launchoffset = offset;
  }

  SetCanCatch(cancatch?: boolean): void {
    this.cancatch = cancatch;
  }

  SetOnThrownFn(fn?: Projectile["onthrown"]): void {
    this.onthrown = fn;
  }

  SetOnPreHitFn(fn?: Impact): void {
    this.onprehit = fn;
  }

  SetOnHitFn(fn?: Impact): void {
    this.onhit = fn;
  }

  SetOnMissFn(fn?: Impact): void {
    this.onmiss = fn;
  }

  SetOnCaughtFn(fn?: Projectile["oncaught"]): void {
    this.oncaught = fn;
  }

  SetBounced(bounced?: boolean): void {
    this.bounced = bounced;
  }

  IsBounced(): boolean {
    return this.bounced === true;
  }

  IsThrown(): boolean {
    return this.target !== undefined;
  }

  DelayVisibility(seconds: number): void {
    this.showTask?.Cancel();
    this.inst.Hide();
    this.showTask = this.after(seconds, () => this.reveal());
  }

  RotateToTarget(point: Point): void {
    this.inst.ForceFacePoint(point);
  }

  Throw(owner: Entity, target: Entity, attacker?: Entity): void {
    const { inst, launchoffset } = this;
    this.owner = owner;
    this.target = target;
    this.start = owner.GetPosition();
    this.dest = target.GetPosition();
    if (attacker && launchoffset) {
      const from = ahead(inst.GetPosition(), attacker.GetRotation(), launchoffset.x, launchoffset.y);
      inst.Transform?.SetPosition(...from.Get());
    }
    this.lastSeenAt = inst.GetPosition();
    this.RotateToTarget(this.dest);
    inst.Physics?.SetVel(0, 0, 0);
    inst.Physics?.SetMotorVel(this.speed ?? 0, 0, 0);
    inst.AddTag("activeprojectile");
    inst.AddOrRemoveTag("catchable", this.cancatch);
    inst.StartUpdatingComponent(this);
    if (inst.IsAsleep()) this.OnEntitySleep();
    inst.PushEvent("onthrown", { thrower: owner, target });
    target.PushEvent("hostileprojectile", { thrower: owner, attacker, target });
    this.onthrown?.(inst, owner, target, attacker);
    if (this.cancatch) optionalComponent(target, "catcher")?.StartWatching(inst);
  }

  /** The wielder attacks, whatever the range. */
  Hit(target?: Entity): void {
    const { inst } = this;
    const [attacker, launcher] = this.source();
    this.Stop();
    this.onprehit?.(inst, attacker, target);
    const combat = attacker?.components.combat;
    if (combat) {
      const { ignorehitrange } = combat;
      combat.ignorehitrange = true;
      try {
        combat.DoAttack(target, this.has_damage_set ? inst : (launcher ?? inst), inst, this.stimuli);
      } finally {
        combat.ignorehitrange = ignorehitrange;
      }
    }
    this.onhit?.(inst, attacker, target);
  }

  Miss(target?: Entity): void {
    const [attacker] = this.source();
    this.Stop();
    this.onmiss?.(this.inst, attacker, target);
  }

  Catch(catcher: Entity): void {
    if (!this.cancatch) return;
    this.Stop();
    this.oncaught?.(this.inst, catcher);
  }

  Stop(): void {
    const { inst } = this;
    inst.RemoveTag("activeprojectile");
    inst.RemoveTag("catchable");
    inst.StopUpdatingComponent(this);
    inst.Physics?.Stop();
    this.lostTask?.Cancel();
    this.reveal();
    this.target = undefined;
    this.owner = undefined;
  }

  override OnUpdate(dt: number): void {
    const { inst, target, start, range } = this;
    const step = (this.speed ?? 0) * dt;
    if (!inst.Physics)
      inst.Transform?.SetPosition(...ahead(inst.GetPosition(), inst.GetRotation(), step).Get());
    const isThere = target?.IsValid() === true && !target.IsInLimbo();
    if (start && range !== undefined && inst.GetDistanceSqToPoint(start) > range ** 2) this.Miss(target);
    else if (isThere && this.hasReached(target)) this.Hit(target);
    else if (this.homing) {
      if (isThere) this.dest = target.GetPosition();
      if (!this.dest || (!isThere && inst.GetDistanceSqToPoint(this.dest) <= step ** 2)) this.Miss(target);
      else this.RotateToTarget(this.dest);
    }
    this.lastSeenAt = inst.GetPosition();
  }

  override OnEntitySleep(): void {
    this.lostTask?.Cancel();
    if (this.target) this.lostTask = this.after(LOST_SECONDS, () => this.Miss(this.target));
  }

  override OnEntityWake(): void {
    this.lostTask?.Cancel();
  }

  override GetDebugString(): string {
    return `target: ${this.target ?? "nil"}, owner ${this.owner ?? "nil"}`;
  }

  /** Who attacks, and the weapon that shot it, if any. */
  private source(): [attacker: Entity | undefined, launcher?: Entity] {
    const { owner } = this;
    const { combat, weapon, inventoryitem } = owner?.components ?? {};
    return !combat && weapon && inventoryitem ? [inventoryitem.owner, owner] : [owner];
  }

  /** Tests the whole of the last step, so that a fast one cannot pass through. */
  private hasReached(target: Entity): boolean {
    const here = this.inst.GetPosition();
    const back = (this.lastSeenAt ?? here).sub(here);
    back.y = 0;
    const along = back.LengthSq() > 0 ? target.GetPosition().sub(here).Dot(back) / back.LengthSq() : 0;
    const nearest = here.add(back.mul(Math.min(1, Math.max(0, along))));
    return target.GetDistanceSqToPoint(nearest) < (this.hitdist + target.GetPhysicsRadius(0)) ** 2;
  }

  private reveal(): void {
    if (!this.showTask) return;
    this.showTask.Cancel();
    this.showTask = undefined;
    if (!this.inst.IsInLimbo()) this.inst.Show();
  }
}
