import { truthy } from "../../../declarations/callbacks.js";
import { DEGREES, type Point, Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { ahead } from "./flight.js";

declare module "../../../world/entity.js" {
  interface Components {
    complexprojectile?: ComplexProjectile;
  }
}

const TAGS = ["projectile", "complexprojectile"];
/** The elevation of a throw too weak to reach its point. */
const FALLBACK_ANGLE = 30 * DEGREES;
const GROUND_HEIGHT = 0.05;

/** Something lobbed in an arc. It deals no damage itself. */
export class ComplexProjectile extends Component {
  /** Its speed at launch. */
  horizontalSpeed = 4;
  gravity = -9.81;
  /** x is forward. */
  velocity = new Vector3();
  usehigharc = true;
  /** x ahead of the attacker, and y above. */
  launchoffset?: Point;
  /** y is the height that it aims at. */
  targetoffset?: Point;
  /** An attack with it does not throw it. */
  ismeleeweapon?: boolean;
  attacker?: Entity;
  owningweapon?: Entity;
  /** Gets the entity, attacker and point. */
  onlaunchfn?: (inst: Entity, attacker: Entity | undefined, point: Point) => void;
  /** Gets the entity, attacker and target. */
  onhitfn?: (inst: Entity, attacker?: Entity, target?: Entity) => void;
  /** A true result takes over that tick's flight. */
  onupdatefn?: (inst: Entity) => unknown;
  /** Kept apart from the body's, which has a gravity of its own. */
  private height = 0;

  constructor(inst: Entity) {
    super(inst);
    for (const tag of TAGS) inst.AddTag(tag);
  }

  override OnRemoveFromEntity(): void {
    for (const tag of [...TAGS, "activeprojectile"]) this.inst.RemoveTag(tag);
  }

  SetHorizontalSpeed(speed: number): void {
    this.horizontalSpeed = speed;
  }

  SetHorizontalSpeedForDistance(distance: number, fallback = this.horizontalSpeed): void {
    this.SetHorizontalSpeed(this.CalculateMinimumSpeedForDistance(distance) ?? fallback);
  }

  CalculateMinimumSpeedForDistance(distance: number): number | undefined {
    const rise = (this.targetoffset?.y ?? 0) - (this.launchoffset?.y ?? 0);
    const squared = -this.gravity * (rise + Math.hypot(rise, distance - (this.launchoffset?.x ?? 0)));
    return squared > 0 ? Math.sqrt(squared) : undefined;
  }

  SetGravity(gravity: number): void {
    this.gravity = gravity;
  }

  SetLaunchOffset(offset?: Point): void {
    this.launchoffset = offset;
  }

  SetTargetOffset(offset?: Point): void {
    this.targetoffset = offset;
  }

  SetOnLaunch(fn?: ComplexProjectile["onlaunchfn"]): void {
    this.onlaunchfn = fn;
  }

  SetOnHit(fn?: ComplexProjectile["onhitfn"]): void {
    this.onhitfn = fn;
  }

  SetOnUpdate(fn?: ComplexProjectile["onupdatefn"]): void {
    this.onupdatefn = fn;
  }

  /** Sets `velocity`. */
  CalculateTrajectory(from: Point, to: Point, speed: number): void {
    const pull = -this.gravity;
    const distance = Math.hypot(to.x - from.x, to.z - from.z);
    const spare = speed ** 4 - pull * (pull * distance ** 2 + 2 * (to.y - from.y) * speed ** 2);
    // At exactly the least speed that reaches, rounding may leave the spare just below 0.
    const reaches = spare > -1e-9 * speed ** 4;
    const root = Math.sqrt(Math.max(0, spare)) * (this.usehigharc ? 1 : -1);
    const angle = reaches ? Math.atan2(speed ** 2 + root, pull * distance) : FALLBACK_ANGLE;
    this.velocity = new Vector3(speed * Math.cos(angle), speed * Math.sin(angle), 0);
  }

  Launch(point: Point, attacker?: Entity, weapon?: Entity): void {
    const { inst, launchoffset } = this;
    this.attacker = attacker;
    this.owningweapon = weapon ?? inst;
    let from = inst.GetPosition();
    if (attacker && launchoffset) from = ahead(from, attacker.GetRotation(), launchoffset.x, launchoffset.y);
    inst.Transform?.SetPosition(...from.Get());
    inst.ForceFacePoint(point);
    this.height = from.y;
    this.CalculateTrajectory(
      from,
      new Vector3(point.x, this.targetoffset?.y ?? 0, point.z),
      this.horizontalSpeed,
    );
    inst.AddTag("activeprojectile");
    inst.StartUpdatingComponent(this);
    this.onlaunchfn?.(inst, attacker, point);
  }

  Hit(target?: Entity): void {
    this.Cancel();
    this.onhitfn?.(this.inst, this.attacker, target);
  }

  Cancel(): void {
    this.inst.RemoveTag("activeprojectile");
    this.inst.StopUpdatingComponent(this);
    this.inst.Physics?.Stop();
    this.velocity = new Vector3();
  }

  override OnUpdate(dt: number): void {
    const { inst, velocity } = this;
    if (truthy(this.onupdatefn?.(inst))) return;
    this.height += (velocity.y + (this.gravity * dt) / 2) * dt;
    velocity.y += this.gravity * dt;
    const { x, z } = ahead(inst.GetPosition(), inst.GetRotation(), velocity.x * dt);
    inst.Transform?.SetPosition(x, Math.max(0, this.height), z);
    inst.Physics?.Stop();
    if (velocity.y < 0 && this.height <= GROUND_HEIGHT) this.Hit();
  }
}
