import { truthy } from "../../../declarations/callbacks.js";
import type { Effect } from "../../../world/effect.js";
import { DEGREES, type Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import { Entity } from "../../engine/entity.js";
import { FRAMES } from "../../engine/frames.js";
import type { BufferedAction } from "../support/actions.js";
import { hasStateTag, isDead } from "../support/helpers.js";
import { tuning } from "../support/tuning.js";
import { Dest } from "./destination.js";

declare module "../../../world/entity.js" {
  interface Components {
    locomotor?: LocoMotor;
  }
}

const ARRIVE_STEP = 0.15;

interface Source {
  multipliers: Map<unknown, number>;
  removal?: Effect;
}

const product = (factors: Iterable<number>): number => [...factors].reduce((all, factor) => all * factor, 1);

/**
 * Walks and runs, in a straight line: there is no pathfinding, creep or hopping onto boats. It says what it
 * wants with `locomote`, and the state graph answers with `WalkForward`, `RunForward` or `StopMoving`. An
 * entity without a state graph simply goes.
 */
export class LocoMotor extends Component {
  /** @lua number? */
  walkspeed = tuning(this.world, "WILSON_WALK_SPEED");
  /** @lua number? */
  runspeed = tuning(this.world, "WILSON_RUN_SPEED");
  throttle = 1;
  /** The product of the external multipliers. */
  externalspeedmultiplier = 1;
  groundspeedmultiplier = 1;
  enablegroundspeedmultiplier = true;
  /** On the tiles of `SetFasterOnGroundTile`. */
  fastmultiplier = 1.3;
  slowmultiplier = 0.6;
  private readonly sources = new Map<unknown, Source>();
  private fastTiles?: Set<number>;

  dest?: Dest;
  /** What it does on arrival. */
  bufferedaction?: BufferedAction;
  arrive_dist = ARRIVE_STEP;
  atdestfn?: (inst: Entity) => void;
  isrunning = false;
  wantstomoveforward?: boolean;
  wantstorun?: boolean;
  /** It goes without waiting for its state graph. */
  directdrive?: boolean;
  pathcaps?: { allowocean?: boolean; ignoreLand?: boolean };
  triggerscreep = true;
  allow_platform_hopping?: boolean;
  /** When the motor started, while it runs. */
  private movingSince?: number;
  private motorSpeed = 0;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("locomotor");
  }

  // How fast it goes.

  /** Nil or 1 removes it. */
  SetExternalSpeedMultiplier(source: unknown, key: unknown, multiplier?: number): void {
    if (source === undefined || key === undefined) return;
    if (multiplier === undefined || multiplier === 1) {
      this.RemoveExternalSpeedMultiplier(source, key);
      return;
    }
    const entry = this.sources.get(source) ?? this.addSource(source);
    entry.multipliers.set(key, multiplier);
    this.recalculate();
  }

  /** Without a key, all of the source's. */
  RemoveExternalSpeedMultiplier(source: unknown, key?: unknown): void {
    const entry = this.sources.get(source);
    if (!entry) return;
    entry.multipliers.delete(key);
    if (key === undefined || entry.multipliers.size === 0) {
      entry.removal?.end();
      this.sources.delete(source);
    }
    this.recalculate();
  }

  GetExternalSpeedMultiplier(source: unknown, key?: unknown): number {
    const multipliers = this.sources.get(source)?.multipliers;
    return key === undefined ? product(multipliers?.values() ?? []) : (multipliers?.get(key) ?? 1);
  }

  /** External multipliers, equipment and ground together. */
  GetSpeedMultiplier(): number {
    const worn = this.mount ? [] : Object.values(this.inst.components.inventory?.equipslots ?? {});
    const equipment = product(worn.map((item) => item?.components.equippable?.GetWalkSpeedMult() ?? 1));
    return this.externalspeedmultiplier * equipment * this.groundspeedmultiplier * this.throttle;
  }

  GetWalkSpeed(): number {
    return (this.walkspeed ?? 0) * this.GetSpeedMultiplier();
  }

  GetRunSpeed(): number {
    return (this.mount?.components.locomotor?.runspeed ?? this.runspeed ?? 0) * this.GetSpeedMultiplier();
  }

  EnableGroundSpeedMultiplier(enable = false): void {
    this.enablegroundspeedmultiplier = enable;
    if (!enable) this.groundspeedmultiplier = 1;
  }

  SetFasterOnGroundTile(tile: number, faster?: boolean): void {
    this.fastTiles ??= new Set();
    if (faster) this.fastTiles.add(tile);
    else this.fastTiles.delete(tile);
  }

  IsFasterOnGroundTile(tile: number): boolean {
    return this.fastTiles?.has(tile) ?? false;
  }

  SetSlowMultiplier(multiplier: number): void {
    this.slowmultiplier = multiplier;
  }

  // Where it goes.

  /** Goes to where the action can be done, and starts it. */
  PushAction(act?: BufferedAction, run?: boolean): void {
    if (!act) return;
    if (!truthy(act.TestForStart())) {
      this.inst.PushEvent("actionfailed", { action: act, reason: act.reason });
      act.Fail();
      return;
    }
    this.Clear();
    const { action, target } = act;
    const point = act.GetActionPoint();
    const isOnTheSpot = action.instant || action.do_not_locomote || act.options?.instant;
    if (isOnTheSpot || !(target || point)) this.inst.PushBufferedAction(act);
    else if (target) this.GoToEntity(target, act, run);
    else this.GoToPoint(point, act, run);
  }

  /** The same as `PushAction`. */
  PreviewAction(act?: BufferedAction, run?: boolean): void {
    this.PushAction(act, run);
  }

  GoToPoint(pt?: Point, act?: BufferedAction, run?: boolean): void {
    this.setOut(this.world.create(Dest, undefined, pt ?? act?.GetActionPoint()), ARRIVE_STEP, act, run);
  }

  GoToEntity(target: Entity, act?: BufferedAction, run?: boolean): void {
    const touching = ARRIVE_STEP + target.GetPhysicsRadius(0) + this.inst.GetPhysicsRadius(0);
    this.setOut(this.world.create(Dest, target), touching, act, run);
  }

  WalkInDirection(degrees: number, run?: boolean): void {
    this.head(degrees, run, 1);
  }

  RunInDirection(degrees: number, throttle = 1): void {
    this.head(degrees, true, throttle);
  }

  WalkForward(direct?: boolean): void {
    this.drive(false, direct);
  }

  RunForward(direct?: boolean): void {
    this.drive(true, direct);
  }

  SetMotorSpeed(speed: number): void {
    this.motorSpeed = speed;
    this.inst.Physics?.SetMotorVel(speed, 0, 0);
  }

  /** Keeps the destination. */
  StopMoving(): void {
    this.isrunning = false;
    this.movingSince = undefined;
    this.inst.Physics?.Stop();
  }

  Stop(data?: unknown): void {
    this.StopMoving();
    this.inst.StopUpdatingComponent(this);
    this.Clear();
    this.inst.PushEvent("locomote", data);
  }

  /** Forgets the destination and fails the action. */
  Clear(): void {
    this.dest = this.atdestfn = this.wantstomoveforward = this.wantstorun = undefined;
    this.SetBufferedAction(undefined);
  }

  /** A straight line has nothing to forget, so this only aims afresh. */
  ResetPath(): void {
    if (this.dest?.IsValid()) this.steer(this.dest);
  }

  SetBufferedAction(act?: BufferedAction): void {
    const old = this.bufferedaction;
    this.bufferedaction = act;
    if (old !== act) old?.Fail();
  }

  SetReachDestinationCallback(fn?: (inst: Entity) => void): void {
    this.atdestfn = fn;
  }

  SetShouldRun(run?: boolean): void {
    this.wantstorun = run;
  }

  SetTriggersCreep(triggers = false): void {
    this.triggerscreep = triggers;
  }

  SetAllowPlatformHopping(allow?: boolean): void {
    this.allow_platform_hopping = allow;
  }

  HasDestination(): boolean {
    return this.dest !== undefined;
  }

  WantsToMoveForward(): boolean {
    return Boolean(this.wantstomoveforward);
  }

  WantsToRun(): boolean {
    return Boolean(this.wantstorun);
  }

  GetTimeMoving(): number {
    const { time } = this.world.clock;
    return time - (this.movingSince ?? time);
  }

  IsAquatic(): boolean {
    return this.CanPathfindOnWater() && Boolean(this.pathcaps?.ignoreLand);
  }

  CanPathfindOnWater(): boolean {
    return Boolean(this.pathcaps?.allowocean);
  }

  override OnUpdate(dt = FRAMES): void {
    const { inst, dest, bufferedaction: act } = this;
    const isCorpse = isDead(inst) && !inst.HasTag("playerghost");
    if (dest && (!dest.IsValid() || isCorpse || (act && !truthy(act.IsValid())))) this.Stop();
    else if (dest && this.hasReached(dest, dt)) this.arrive(dest);
    else {
      if (dest) this.steer(dest);
      this.keepPace(dt);
    }
  }

  override OnEntitySleep(): void {
    if (this.dest || this.movingSince !== undefined) this.Stop();
  }

  override OnRemoveFromEntity(): void {
    this.StopMoving();
    this.inst.RemoveTag("locomotor");
  }

  override GetDebugString(): string {
    return `${this.wantstorun ? "run" : "walk"} to ${this.dest?.GetPoint().join(", ") ?? "nowhere"}`;
  }

  private updateGroundSpeed(): void {
    if (!this.fastTiles || !this.enablegroundspeedmultiplier) return;
    const isFast = this.IsFasterOnGroundTile(this.inst.GetCurrentTileType());
    this.groundspeedmultiplier = isFast ? this.fastmultiplier : 1;
  }

  private get mount(): Entity | undefined {
    return this.inst.components.rider?.GetMount();
  }

  private addSource(source: unknown): Source {
    const entry: Source = { multipliers: new Map() };
    if (source instanceof Entity) {
      entry.removal = this.listen("onremove", () => this.RemoveExternalSpeedMultiplier(source), source);
    }
    this.sources.set(source, entry);
    return entry;
  }

  private recalculate(): void {
    const factors = [...this.sources.values()].flatMap(({ multipliers }) => [...multipliers.values()]);
    this.externalspeedmultiplier = product(factors);
  }

  private setOut(dest: Dest, touching: number, act?: BufferedAction, run?: boolean): void {
    this.SetBufferedAction(act);
    this.dest = dest;
    this.throttle = 1;
    const extra = act?.action.extra_arrive_dist?.(this.inst, dest, act) ?? 0;
    const usual = Math.max((act?.distance ?? touching) + extra, act?.action.mindistance ?? 0);
    this.arrive_dist = act?.arrivedist ?? (dest.inst && act?.distance ? Math.max(usual, touching) : usual);
    // An action in reach starts within this call. A plain walk waits, so that a callback can still be set.
    if (act && dest.IsValid() && this.hasReached(dest, 0)) this.arrive(dest);
    else this.want(run);
  }

  private head(degrees: number, run: boolean | undefined, throttle: number): void {
    this.Clear();
    this.throttle = throttle;
    if (this.canTurn) this.inst.Transform?.SetRotation(degrees);
    this.want(run);
  }

  private want(run?: boolean): void {
    this.wantstomoveforward = true;
    this.wantstorun = run;
    if (this.dest?.IsValid()) this.steer(this.dest);
    this.inst.StartUpdatingComponent(this);
    if (this.isSelfDriven) this.driveAsWanted();
    this.inst.PushEvent("locomote");
  }

  private driveAsWanted(): void {
    if (this.wantstorun) this.RunForward();
    else this.WalkForward();
  }

  private drive(run: boolean, direct?: boolean): void {
    this.isrunning = run;
    if (direct) this.wantstomoveforward = true;
    this.movingSince ??= this.world.clock.time;
    this.SetMotorSpeed(this.pace);
    this.inst.StartUpdatingComponent(this);
  }

  private hasReached(dest: Dest, dt: number): boolean {
    const { inst } = this;
    const distanceSq = inst.GetDistanceSqToPoint(...dest.GetPoint());
    const isAttack = this.bufferedaction?.action.id === "ATTACK" && dest.inst;
    if (isAttack && distanceSq <= (inst.components.combat?.CalcAttackRangeSq(dest.inst) ?? 0)) return true;
    // Half a step, so that a fast mover cannot jump over its goal.
    return distanceSq <= Math.max(this.arrive_dist, (this.pace * dt) / 2) ** 2;
  }

  private arrive(dest: Dest): void {
    const { inst, atdestfn, bufferedaction: act } = this;
    this.bufferedaction = undefined;
    // Stopping first lets the listeners and the action set out again.
    this.Stop();
    inst.PushEvent("onreachdestination", { target: dest.inst, pos: dest.position });
    atdestfn?.(inst);
    if (!act || act === inst.bufferedaction) return;
    if (act.action.id !== "WALKTO") this.steer(dest);
    inst.PushBufferedAction(act);
  }

  private steer(dest: Dest): void {
    if (this.canTurn) this.inst.ForceFacePoint(...dest.GetPoint());
  }

  private keepPace(dt: number): void {
    const { inst } = this;
    const wantsToMove = this.WantsToMoveForward();
    if (this.isSelfDriven && wantsToMove && (this.dest || this.movingSince === undefined))
      this.driveAsWanted();
    const isMoving = inst.sg ? hasStateTag(inst, "moving") : wantsToMove;
    const isOtherGait = inst.sg && wantsToMove && hasStateTag(inst, "running") !== this.WantsToRun();
    if (isMoving !== wantsToMove || isOtherGait) inst.PushEvent("locomote");
    if (this.movingSince === undefined) {
      if (!wantsToMove) inst.StopUpdatingComponent(this);
      return;
    }
    this.updateGroundSpeed();
    const { pace } = this;
    if (inst.Physics) {
      // A motor that a state has stopped or set by itself is left alone.
      if (inst.Physics.GetMotorVel()[0] === this.motorSpeed) this.SetMotorSpeed(pace);
    } else if (inst.Transform) {
      const { x, y, z, rotation } = inst.Transform;
      const angle = rotation * DEGREES;
      inst.Transform.SetPosition(x + Math.cos(angle) * pace * dt, y, z - Math.sin(angle) * pace * dt);
    }
  }

  private get pace(): number {
    return this.isrunning ? this.GetRunSpeed() : this.GetWalkSpeed();
  }

  private get canTurn(): boolean {
    return !hasStateTag(this.inst, "busy") || hasStateTag(this.inst, "canrotate");
  }

  private get isSelfDriven(): boolean {
    return Boolean(this.directdrive) || !this.inst.sg;
  }
}
